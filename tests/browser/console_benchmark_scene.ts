// The least program with a console, with settings and a view that are not the defaults.
import {
  App,
  Camera,
  consolePlugin,
  defaultPlugins,
  defineActions,
  Input,
  inputContext,
  lightingPlugin,
  PointLight,
  Quality,
  Renderer,
  RenderSettings,
  Time,
  Transform,
  Update,
  Viewport,
} from "../../mod.ts";

const canvas = document.querySelector("canvas")!;
const app = new App().addPlugins(defaultPlugins({ canvas }), lightingPlugin, consolePlugin);
const { world } = app, time = world.resource(Time), quality = world.resource(Quality);
const lamp = new Transform(), input = world.resource(Input);
let acts = 0;
world.spawn(new Camera({ zoom: 2 }), new Transform({ x: 30 }));
world.spawn(new PointLight(), lamp);
quality.mode = "medium";
quality.overrides.lights = 3;
world.resource(RenderSettings).view = "lighting";
time.maxDelta = 0.1;
const { act } = defineActions("test", { act: { label: "Act", bindings: ["KeyR", "MouseLeft"] } });
app.addPlugins(inputContext({ act }));
app.addSystems(Update, () => void (acts += Number(input.started(act))));
const progress = () => ({ elapsed: time.elapsed, drawn: world.resource(Renderer).stats.drawn });
const whileCovered = new Set<string>();
app.addSystems(Update, () => {
  if (document.querySelector("dialog")) whileCovered.add(JSON.stringify(progress()));
});
// It moves by the wall clock, so that the picture is drawn whenever the renderer is not held.
app.addSystems(Update, () => void (lamp.x = Math.sin(time.realElapsed))).run();

Object.assign(globalThis, {
  acts: () => acts,
  progress,
  whileCovered,
  settings: () => ({
    mode: quality.mode,
    overrides: quality.overrides,
    render: world.resource(RenderSettings),
    left: world.resource(Viewport).left,
    maxDelta: time.maxDelta,
  }),
});
