import { assertEquals, assertThrows } from "@std/assert";
import { Bindings, controlLabel, defineActions } from "../../../src/engine/input/mod.ts";

const Play = defineActions("play", {
  jump: { label: "Jump", bindings: ["KeyW", "ArrowUp", "PadA"] },
  fire: { label: "Fire", bindings: ["Space"] },
});

function registered(): Bindings {
  const bindings = new Bindings();
  for (const action of Object.values(Play)) bindings.register(action);
  return bindings;
}

Deno.test("rebinding replaces a control of the same device only", () => {
  const bindings = registered();
  bindings.rebind(Play.jump, "PadX");
  bindings.rebind(Play.jump, "KeyI", 1);
  bindings.rebind(Play.fire, "PadB");
  assertEquals(bindings.of(Play.jump), ["KeyW", "KeyI", "PadX"]);
  assertEquals([bindings.label(Play.fire), bindings.label(Play.fire, "gamepad")], ["Space", "B"]);
});

Deno.test("taking another action's control trades with it", () => {
  const bindings = registered();
  assertEquals(bindings.rebind(Play.fire, "KeyW"), Play.jump);
  assertEquals(bindings.toJSON(), {
    "play.jump": ["Space", "ArrowUp", "PadA"],
    "play.fire": ["KeyW"],
  });
  bindings.rebind(Play.jump, "ArrowUp");
  assertEquals(bindings.of(Play.jump), ["ArrowUp", "Space", "PadA"]);
});

Deno.test("changes survive JSON, also into bindings that know no actions yet", () => {
  const bindings = registered(), later = new Bindings();
  bindings.rebind(Play.fire, "Ctrl+KeyF");
  assertEquals(later.load(JSON.parse(JSON.stringify(bindings))), []);
  assertEquals(later.of(Play.fire), ["Ctrl+KeyF"]);
  later.reset();
  assertEquals(later.of(Play.fire), ["Space"]);
});

Deno.test("a faulty saved entry is reported and the rest are kept", () => {
  const bindings = registered();
  assertEquals(bindings.load({ "play.jump": ["<b>"], "play.fire": ["KeyF"] }).length, 1);
  assertEquals(bindings.load("nonsense").length, 1);
  assertEquals([bindings.label(Play.jump), bindings.label(Play.fire)], ["W", "F"]);
});

Deno.test("a misspelt default or a doubled action is an error", () => {
  const { walk } = defineActions("play", { walk: { label: "Walk", bindings: ["w"] } });
  assertThrows(() => registered().register(walk), Error, '"play.walk" is bound to "w"');
  assertThrows(() => registered().register(Play.fire), Error, "twice");
});

Deno.test("controls have readable labels", () => {
  const controls = [
    "Digit1",
    "Ctrl+Shift+KeyZ",
    "BracketLeft",
    "WheelUp",
    "PadRB",
    "F6",
    "Numpad4",
  ];
  assertEquals(controls.map(controlLabel), [
    "1",
    "Ctrl+Shift+Z",
    "[",
    "Wheel up",
    "RB",
    "F6",
    "Numpad 4",
  ]);
});
