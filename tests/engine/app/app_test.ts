import { assertAlmostEquals, assertEquals, assertThrows } from "@std/assert";
import {
  App,
  audioPlugin,
  defaultPlugins,
  FixedTime,
  FixedUpdate,
  inputPlugin,
  not,
  onEvent,
  PostUpdate,
  PreUpdate,
  resourceExists,
  Startup,
  Stopwatch,
  SystemSet,
  Time,
  Timer,
  Update,
} from "../../../mod.ts";

function recorder() {
  const log: string[] = [];
  const step = (name: string) =>
    Object.defineProperty(() => void log.push(name), "name", { value: name });
  return { log, step };
}

Deno.test("plugins nest, and one added twice is named", () => {
  const { log, step } = recorder(), twice = step("twice");
  const app = new App().addPlugins(step("a"), [[step("b")], twice]);
  assertEquals(log, ["a", "b", "twice"]);
  assertThrows(() => app.addPlugins([twice]), Error, 'Plugin "twice" was already added');
});

Deno.test("a member of the default group can be left out", () => {
  const app = new App().addPlugins(defaultPlugins({ without: [audioPlugin] })).update();
  assertEquals([app.hasPlugin(inputPlugin), app.hasPlugin(audioPlugin)], [true, false]);
});

Deno.test("schedules run in order, and Startup once", () => {
  const { log, step } = recorder(), app = new App();
  for (const label of [PostUpdate, Update, FixedUpdate, PreUpdate, Startup]) {
    app.addSystems(label, step(label.name));
  }
  app.update().update(0);
  const frame = ["PreUpdate", "Update", "PostUpdate"];
  assertEquals(log, ["Startup", ...frame.toSpliced(1, 0, "FixedUpdate"), ...frame]);
});

Deno.test("sets, chains, before and after all hold, through an empty set too", () => {
  const { log, step } = recorder(), [a, b, c, d, e] = [..."abcde"].map(step);
  const [first, empty, last] = ["first", "empty", "last"].map((name) => new SystemSet(name));
  new App()
    .addSystems(Update, e, { after: last })
    .addSystems(Update, d, { inSet: last })
    .addSystems(Update, [b, c], { inSet: first, chain: true })
    .addSystems(Update, a, { before: first })
    .configureSets(Update, [first, empty, last], { chain: true })
    .update();
  assertEquals(log.join(""), "abcde");
});

Deno.test("a cycle is reported by name", () => {
  const [move, aim, fire] = ["move", "aim", "fire"].map(recorder().step);
  const app = new App().addSystems(Update, [move, aim, fire], { chain: true });
  app.configureSets(Update, new SystemSet("Reload"), { after: fire, before: move });
  assertThrows(() => app.update(), Error, "aim → fire → Reload → move → aim");
});

Deno.test("a set's condition is checked once for all its systems", () => {
  const { log, step } = recorder(), set = new SystemSet("set");
  let checks = 0;
  new App()
    .configureSets(Update, set, { runIf: () => ++checks === 2 })
    .addSystems(Update, [step("a"), step("b")], { inSet: set })
    .update().update().update();
  assertEquals([log, checks], [["a", "b"], 3]);
});

Deno.test("a system that throws is reported by name and the frame goes on", () => {
  const { log, step } = recorder();
  function fragile() {
    throw new Error("snap");
  }
  new App()
    .setErrorHandler((error, name) => log.push(`${name}: ${error}`))
    .addSystems(Update, [fragile, step("next")])
    .update();
  assertEquals(log, ["fragile: Error: snap", "next"]);
});

Deno.test("fixed steps are the same at any frame rate, interpolate, and cap their catch-up", () => {
  for (const fps of [30, 60, 144, 240]) {
    const app = new App();
    for (let frame = 0; frame < fps * 10; frame++) app.update(1 / fps);
    assertEquals(app.world.resource(FixedTime).ticks, 600);
  }
  const app = new App().update(1.5 / 60), fixed = app.world.resource(FixedTime);
  assertAlmostEquals(fixed.alpha, 0.5);
  app.update(600);
  assertEquals(fixed.ticks, 16);
  app.world.resource(Time).paused = true;
  assertEquals(app.update(1).world.resource(FixedTime).ticks, 16);
});

Deno.test("every reader gets an event once, even in FixedUpdate on a fast display", () => {
  class Ping {}
  const app = new App(), seen = { early: 0, fixed: 0, gated: 0 };
  app.addSystems(PreUpdate, (world) => void (seen.early += world.read(Ping).length));
  app.addSystems(FixedUpdate, (world) => void (seen.fixed += world.read(Ping).length));
  app.addSystems(Update, (world) => world.resource(Time).frame === 1 && world.send(new Ping()));
  app.addSystems(PostUpdate, () => void seen.gated++, { runIf: onEvent(Ping) });
  for (let frame = 0; frame < 20; frame++) app.update(1 / 360);
  assertEquals(seen, { early: 1, fixed: 1, gated: 1 });
  assertEquals(app.world.read(Ping), []);
});

Deno.test("timers finish once or repeatedly, and stopwatches pause", () => {
  const once = new Timer(1), repeating = new Timer(1, "repeating"), watch = new Stopwatch();
  assertEquals([0.5, 0.75, 1].map((delta) => once.tick(delta).justFinished), [false, true, false]);
  assertEquals([repeating.tick(2.25).timesFinished, repeating.fraction], [2, 0.25]);
  watch.tick(2).paused = true;
  assertEquals(watch.tick(5).elapsed, 2);
  assertThrows(() => new Timer(0), RangeError, "above zero");
});

Deno.test("each ordering overrules the order of adding, also for a system added later", () => {
  const { log, step } = recorder(), [a, b, c, d, e] = [..."abcde"].map(step);
  const app = new App().addSystems(Update, c, { after: b }).addSystems(Update, b).update();
  app.addSystems(Update, a, { before: b }).addSystems(Update, d, { after: step("never added") });
  app.addSystems(Update, e, { before: d }).update();
  assertEquals(log.join(""), "bc" + "abced");
});

Deno.test("systems in one list wait for each other only when chained", () => {
  const orderWith = (chain: boolean) => {
    const { log, step } = recorder(), [a, b, c] = [..."abc"].map(step);
    new App().addSystems(Update, [a, b], { chain }).addSystems(Update, c, { before: a }).update();
    return log.join("");
  };
  assertEquals([orderWith(false), orderWith(true)], ["bca", "cab"]);
});

Deno.test("a system runs only while all of its conditions hold", () => {
  class Key {}
  class Lock {}
  const { log, step } = recorder(), runIf = [resourceExists(Key), not(resourceExists(Lock))];
  const app = new App().addSystems(Update, step("open"), { runIf });
  const runs = () => (app.update(), log.length);
  assertEquals(runs(), 0);
  app.initResource(Key);
  assertEquals(runs(), 1);
  app.insertResource(new Lock());
  assertEquals(runs(), 1);
});

Deno.test("commands queued between frames are applied before any system runs", () => {
  class Marker {}
  const app = new App(), seen: number[] = [];
  app.observe(Marker, () => seen.push(-1));
  app.addSystems(Startup, (world) => seen.push(world.query(Marker).count()));
  app.world.commands.spawn(new Marker());
  app.world.commands.trigger(new Marker());
  app.update();
  assertEquals(seen, [-1, 1]);
});

Deno.test("what is no plugin or no system is refused, and so is a system added twice", () => {
  const app = new App(), twice = recorder().step("twice"), warnings: string[] = [];
  app.world.onWarning = (message) => warnings.push(message);
  assertThrows(() => app.addPlugins(7 as never), TypeError, "a function or a list, not 7");
  assertThrows(() => app.addSystems(Update, 7 as never), TypeError, "a function, not 7");
  assertThrows(() => app.addSystems(Update, [twice, twice]), Error, '"twice" is already in Update');
  app.addPlugins(() => [1]).addSystems(Startup, twice).update().addSystems(PostUpdate, twice);
  assertEquals(warnings, []);
  app.addPlugins(() => twice, function maker() {
    return [twice];
  });
  assertEquals(warnings.length, 2);
});
