import {
  AssetServer,
  type Handle,
  type PlayOptions,
  PlaySound,
  SoundBank,
  type World,
} from "../../../../mod.ts";

/** The game's sound effects. While their file is loading or broken, the game is silent. */
export class GameSounds {
  readonly bank: Handle<SoundBank>;
  readonly #world: World;

  constructor(world: World) {
    this.#world = world;
    this.bank = world.resource(AssetServer).load(SoundBank, "audio/game.sounds.jsonc");
  }

  play(name: string, options?: PlayOptions): void {
    const sound = this.bank.value?.sounds.get(name);
    if (sound) this.#world.send(new PlaySound(sound, options));
  }
}
