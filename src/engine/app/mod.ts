export { App, type Plugin, type Plugins } from "./app.ts";
export { not, onEvent, resourceExists } from "./conditions.ts";
export { FrameLoop } from "./frame_loop.ts";
export {
  FixedUpdate,
  PostUpdate,
  PreUpdate,
  ScheduleLabel,
  Startup,
  SystemSet,
  Update,
} from "./labels.ts";
export { type Condition, type OneOrMany, type Ordering, runSchedule } from "./schedule.ts";
export {
  currentState,
  inState,
  inStateStack,
  popState,
  pushState,
  setState,
} from "./state_machine.ts";
export {
  defineStates,
  OnEnter,
  OnExit,
  OnTransition,
  type State,
  type States,
  StateScoped,
} from "./states.ts";
export { FixedTime, Time } from "./time.ts";
export { Stopwatch, Timer } from "./timer.ts";
