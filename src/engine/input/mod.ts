export {
  type Action,
  ActionCompleted,
  ActionFired,
  type ActionOptions,
  ActionStarted,
  defineActions,
  FocusLost,
} from "./actions.ts";
export { Bindings } from "./bindings.ts";
export { type ContextOptions, inputContext } from "./contexts.ts";
export { controlDevice, controlLabel, type Device } from "./controls.ts";
export { Input } from "./input.ts";
export { actionStarted, inputPlugin, InputSet } from "./plugin.ts";
