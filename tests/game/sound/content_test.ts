import { assert, assertAlmostEquals, assertEquals } from "@std/assert";
import bastion from "../../../assets/audio/bastion.music.jsonc" with { type: "text" };
import casino from "../../../assets/audio/casino.music.jsonc" with { type: "text" };
import crucible from "../../../assets/audio/crucible.music.jsonc" with { type: "text" };
import gala from "../../../assets/audio/gala.music.jsonc" with { type: "text" };
import sounds from "../../../assets/audio/game.sounds.jsonc" with { type: "text" };
import guildHouse from "../../../assets/audio/guild-house.music.jsonc" with { type: "text" };
import labyrinth from "../../../assets/audio/labyrinth.music.jsonc" with { type: "text" };
import mountain from "../../../assets/audio/mountain.music.jsonc" with { type: "text" };
import orchestra from "../../../assets/audio/orchestra.sounds.jsonc" with { type: "text" };
import pawnshop from "../../../assets/audio/pawnshop.music.jsonc" with { type: "text" };
import sanctum from "../../../assets/audio/sanctum.music.jsonc" with { type: "text" };
import classes from "../../../assets/classes/guild.classes.jsonc" with { type: "text" };
import {
  AssetServer,
  loaded,
  memorySource,
  musicLoader,
  Score,
  SoundBank,
  soundBankLoader,
} from "../../../mod.ts";
import { SOUND_CUES } from "../../../src/game/session/sound_cue.ts";
import {
  CLASSES_PATH,
  ClassesAsset,
  classesLoader,
} from "../../../src/game/world/content/loaders.ts";
import { CYCLE_SECONDS, DAMAGE_TYPES } from "../../../src/raid/mod.ts";

const pieces = {
  bastion,
  casino,
  crucible,
  gala,
  guildHouse,
  labyrinth,
  mountain,
  pawnshop,
  sanctum,
};

const assets = new AssetServer(memorySource({
  [CLASSES_PATH]: classes,
  "game.sounds.jsonc": sounds,
  "orchestra.sounds.jsonc": orchestra,
  ...Object.fromEntries(
    Object.entries(pieces).map(([name, text]) => [`${name}.music.jsonc`, text]),
  ),
})).addLoader(soundBankLoader).addLoader(musicLoader).addLoader(classesLoader);

Deno.test("each arena's music lasts exactly one cycle", async () => {
  for (const name of Object.keys(pieces)) {
    const piece = assets.load(Score, `${name}.music.jsonc`);
    await assets.ready(piece);
    assertAlmostEquals(loaded(piece).duration, CYCLE_SECONDS, 1e-9, name);
  }
});

Deno.test("every damage type, ability and cue has a sound", async () => {
  const bank = assets.load(SoundBank, "game.sounds.jsonc"),
    guild = assets.load(ClassesAsset, CLASSES_PATH);
  await Promise.all([assets.ready(bank), assets.ready(guild)]);
  const abilities = loaded(guild).classes.flatMap(({ abilities }) => abilities);
  const names = [
    ...DAMAGE_TYPES.flatMap((type) => [`warn-${type}`, `land-${type}`]),
    ...abilities.flatMap(({ effects }) => effects.map(({ kind }) => kind)),
    ...SOUND_CUES,
  ];
  assertEquals(names.filter((name) => !loaded(bank).sounds.has(name)), []);
  assert(DAMAGE_TYPES.every((type) => loaded(bank).get(`warn-${type}`).bus === "warnings"));
});
