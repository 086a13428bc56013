import { assert, assertEquals } from "@std/assert";
import { loaded, memorySource } from "../../mod.ts";
import { CYCLE_TICKS } from "../../src/raid/mod.ts";
import { readFolder } from "../../src/tools/site/files.ts";
import { GAME_SOURCES } from "../../src/tools/site/project.ts";
import { HeadlessScenery } from "../game/scenery/headless_scenery.ts";

const files = Object.fromEntries(readFolder(GAME_SOURCES.assets));
const arenas = Object.keys(files).flatMap((path) => /^raids\/([^/]+)\.raid/.exec(path)?.[1] ?? []);

Deno.test("each theme has art for its level, and draws a whole cycle", async () => {
  assert(arenas.length > 0);
  const scenery = new HeadlessScenery(memorySource(files));
  for (const id of arenas) {
    const arena = await scenery.show(id), { level, classes } = arena.encounter;
    const { props, attacks, figures, walls } = loaded(arena.theme!);
    const letters = new Set(level.map.join("").match(/[A-Z]/g));
    assertEquals(Object.keys(props).sort(), [...letters].sort(), id);
    const names = level.attacks.map(({ name }) => name);
    assertEquals(Object.keys(attacks).filter((name) => !names.includes(name)), [], id);
    assertEquals([...classes.keys()].filter((name) => !loaded(figures).classes.has(name)), []);
    assert(arena.encounter.gates.length === 0 || walls.gate, `${id} has no gate picture`);
    for (let tick = 0; tick < CYCLE_TICKS; tick += 97) {
      arena.seek(tick);
      for (const { path, place, alpha } of scenery.frame()) {
        const finite = Number.isFinite(place.x + place.y + place.xx + place.yy);
        assert(finite && alpha >= 0 && alpha <= 1, `${id} at ${tick}: ${path}`);
      }
    }
  }
});
