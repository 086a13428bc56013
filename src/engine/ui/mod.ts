export { type MenuAction, MenuButtons, MenuKeys } from "./actions.ts";
export { type Attributes, type Child, el, setText } from "./element.ts";
export {
  choice,
  type ChoiceOptions,
  type FieldOptions,
  slider,
  type SliderOptions,
  textInput,
  toggle,
} from "./fields.ts";
export { Adjusted, Hovered, listen, Pressed, UiNode } from "./node.ts";
export { pageStylePlugin } from "./page_style.ts";
export { UiActions, uiPlugin } from "./plugin.ts";
export { announce } from "./root.ts";
export { touchControls, type TouchOptions } from "./touch_controls.ts";
export {
  button,
  header,
  image,
  label,
  panel,
  type PanelOptions,
  progressBar,
  setProgress,
} from "./widgets.ts";
