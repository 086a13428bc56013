import { assertEquals } from "@std/assert";
import { App, defaultPlugins, PlaySound, Sound, Update } from "../../../mod.ts";

Deno.test("a sound with a number that Web Audio would throw at is left out, with a warning", () => {
  const app = new App().addPlugins(defaultPlugins()), warnings: string[] = [];
  app.world.warn = (message) => void warnings.push(message);
  const options = [{ pitch: NaN }, { pitch: 0 }, { pan: Infinity }, { delay: NaN }, {
    pitch: 2,
    pan: -1,
  }];
  app.addSystems(Update, (world) => {
    for (const each of options) world.send(new PlaySound(new Sound([]), each));
  });
  app.update();
  assertEquals(
    warnings.map((warning) => warning.replace("A sound was left out, because its ", "")),
    ["pitch is NaN.", "pitch is 0.", "pan is Infinity.", "delay is NaN."],
  );
});
