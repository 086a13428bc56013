import { Adjusted, Hovered, Pressed, type World } from "../../../../mod.ts";
import { SoundCue } from "../../session/sound_cue.ts";
import { GameSounds } from "./bank.ts";

export function soundInterface(world: World): void {
  const sounds = world.resource(GameSounds);
  if (world.read(Hovered).length > 0) sounds.play("hover");
  if (world.read(Pressed).length > 0) sounds.play("press");
  for (const { element } of world.read(Adjusted)) {
    // The pitch rises with the slider's value.
    const fill = Number(element.style.getPropertyValue("--fill") || 0.5);
    sounds.play("adjust", { pitch: 2 ** (fill - 0.5) });
  }
  for (const { name } of world.read(SoundCue)) sounds.play(name);
}
