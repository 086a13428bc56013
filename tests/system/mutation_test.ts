import { assert, assertEquals, assertGreater, assertNotMatch } from "@std/assert";
import { join } from "node:path";
import { formatFault, loaded, memorySource } from "../../src/engine/assets/mod.ts";
import { CLASSES_PATH, ClassesAsset, LevelAsset } from "../../src/game/world/content/loaders.ts";
import { compileEncounter, Replay } from "../../src/raid/mod.ts";
import { GHOSTLIGHT } from "../../src/tools/ghostlight/game.ts";
import { readFolder, under } from "../../src/tools/site/files.ts";
import { GAME_SOURCES, PROJECT_ROOT } from "../../src/tools/site/project.ts";
import { contentServer } from "../../src/tools/validate/formats.ts";
import { mutate, seeded } from "./mutate.ts";

const ROUNDS = Number(Deno.env.get("MUTATION_ROUNDS") ?? 80);
/** The words of the runtime's own errors, which tell a designer nothing. */
const CRASH =
  /Cannot (read|convert|destr)|is not (a function|iterable)|undefined|NaN|call stack|Invalid (typed )?array|Error:|out of bounds|\[object/;

const content = Object.fromEntries([
  ...readFolder(GAME_SOURCES.assets),
  ...readFolder(join(PROJECT_ROOT, "examples/assets")),
  ...under("fixtures/", readFolder(join(PROJECT_ROOT, "tests/fixtures"))),
]);

const SAMPLES = [
  "levels/crucible.level.jsonc",
  "levels/labyrinth.level.jsonc",
  "themes/crucible.theme.jsonc",
  "effects/glitter.effect.jsonc",
  CLASSES_PATH,
  "raids/crucible.raid.jsonc",
  "audio/game.sounds.jsonc",
  "audio/crucible.music.jsonc",
  "sprites/heroes/warrior.svg",
  "fixtures/content/guild.save.json",
  "fixtures/models/separate.gltf",
  "fixtures/models/binary.glb",
  "fixtures/tiled/features.tmx",
  "fixtures/tiled/features.tmj",
  "fixtures/tiled/tiles.tsx",
  "sheets/keeper.json",
];

for (const path of SAMPLES) {
  Deno.test(`a mutated ${path} loads, or is refused with a cause`, async () => {
    const files = { ...content };
    const assets = contentServer(GHOSTLIGHT, memorySource(files));
    const handle = assets.loadUntyped(path);
    const { classes } = await assets.ready(assets.load(ClassesAsset, CLASSES_PATH));
    await assets.ready(handle);
    let refused = 0;
    for (let seed = 0; seed < ROUNDS; seed++) {
      const { version } = handle;
      files[path] = mutate(content[path], seeded(seed), path.endsWith(".glb"));
      await assets.reload(path);
      const faults = assets.faults();
      assertEquals(handle.version, faults.length > 0 ? version : version + 1, `seed ${seed}`);
      for (const fault of faults) {
        const told = `seed ${seed}: ${formatFault(fault)}`;
        assertNotMatch(fault.cause, CRASH, told);
        assertGreater(fault.cause.length, 10, told);
        const needsLine = path.includes(".json") && !/newer version/.test(fault.cause);
        assert(!needsLine || fault.line, told);
      }
      if (faults.length > 0) refused++;
      else if (assets.is(handle, LevelAsset)) {
        new Replay(compileEncounter("mutant", loaded(handle), "mythic", classes), []).seek(7199);
      }
    }
    assertGreater(refused, ROUNDS / 10);
  });
}
