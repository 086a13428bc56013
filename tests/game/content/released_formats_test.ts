// The fixtures are never edited: each is a file that somebody may have made for a release.
import { assertEquals } from "@std/assert";
import classesFile from "../../../assets/classes/guild.classes.jsonc" with { type: "text" };
import { readContent } from "../../../mod.ts";
import { checkTheme, themeSchema } from "../../../src/game/world/themes/theme_schema.ts";
import {
  checkLevel,
  classFileSchema,
  compileEncounter,
  levelSchema,
  TIERS,
} from "../../../src/raid/mod.ts";
import levelFile from "../../fixtures/arenas/version_1.level.jsonc" with { type: "text" };
import themeFile from "../../fixtures/arenas/version_1.theme.jsonc" with { type: "text" };
import levelFile2 from "../../fixtures/arenas/version_2.level.jsonc" with { type: "text" };

Deno.test("a version 1 level is the same fight, and takes recorded on it stay fresh", () => {
  const level = readContent("level", levelFile, levelSchema, checkLevel);
  const { classes } = readContent("classes", classesFile, classFileSchema);
  const fights = TIERS.map((tier) => {
    const { fingerprint, casts, rules } = compileEncounter("crucible", level, tier, classes);
    const tiles = casts.reduce((sum, cast) => sum + cast.tiles.indices.length, 0);
    return [fingerprint, rules.health, casts.length, tiles];
  });
  assertEquals(fights, [
    [3290362257, 3900, 51, 18209],
    [3290362257, 19500, 80, 19238],
    [3290362257, 89500, 88, 21670],
  ]);
});

Deno.test("a version 2 level opens whole", () => {
  const level = readContent("level", levelFile2, levelSchema, checkLevel);
  const { classes } = readContent("classes", classesFile, classFileSchema);
  const fights = TIERS.map((tier) => {
    const { phases, wards, jobs, endTick } = compileEncounter("sanctum", level, tier, classes);
    return [phases.length, wards.length, jobs.length, endTick];
  });
  assertEquals(fights, [[3, 5, 4, 2700], [4, 6, 5, 3660], [5, 7, 6, 4680]]);
});

Deno.test("a version 1 theme opens whole", () => {
  const { ambient, mood, features, props } = readContent(
    "theme",
    themeFile,
    themeSchema,
    checkTheme,
  );
  assertEquals(ambient, [0.8, 0.4, 0.2]);
  assertEquals(mood.map(({ at }) => at), [0, 90, 112]);
  assertEquals(Object.keys({ ...features, ...props }).join(""), "lsvwFPAQI");
  assertEquals(props.F.lights.map(({ range, shadows }) => [range, shadows]), [[340, true], [
    150,
    false,
  ]]);
});
