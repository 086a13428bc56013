import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { stop } from "esbuild";
import { join } from "node:path";
import { AssetError } from "../../mod.ts";
import { LiveSections } from "../../src/tools/dev/sections.ts";
import { EXAMPLES } from "../../src/tools/gallery/catalogue.ts";
import { GHOSTLIGHT } from "../../src/tools/ghostlight/game.ts";
import { decode, encode, readFolder } from "../../src/tools/site/files.ts";
import { PROJECT_ROOT } from "../../src/tools/site/project.ts";

Deno.test("the gallery lists every example, links only to what it holds, and takes only what is used", async () => {
  const sources = [...readFolder(join(PROJECT_ROOT, "examples")).keys()].filter((path) =>
    /^\w+\.ts$/.test(path)
  );
  assertEquals(EXAMPLES.map(({ name }) => `${name}.ts`).sort(), sources);
  const files = await GHOSTLIGHT.sections.gallery();
  await stop();
  const links = [...files].filter(([path]) => path.endsWith(".html"))
    .flatMap(([, page]) =>
      [...decode(page).matchAll(/ (?:href|src)="([^"]+)"/g)].map(([, link]) => link)
    );
  assertEquals(links.filter((link) => !files.has(link)), ["../"]);
  assert(
    files.has("assets/maps/crypt.glow.png") && !files.has("assets/classes/guild.classes.jsonc"),
  );
  assertStringIncludes(decode(files.get("licences.txt")), "SIL Open Font License");
});

Deno.test("the dev server builds a section for each page, and shows why it could not", async () => {
  let builds = 0;
  const manual = () =>
    ++builds === 2
      ? Promise.reject(new AssetError([{ file: "a.tmx", line: 3, cause: "broken" }]))
      : Promise.resolve(
        new Map([["index.html", encode(`build ${builds}`)], ["a.js", encode("code")]]),
      );
  const sections = new LiveSections({ ...GHOSTLIGHT, sections: { manual } });
  const get = async (path: string) => {
    const response = await sections.respond(new Request(`http://127.0.0.1/${path}`));
    return response &&
      `${response.status} ${response.headers.get("location") ?? await response.text()}`;
  };
  const answers = [];
  for (const path of ["index.html", "manual", "manual/", "manual/a.js", "manual/", "manual/"]) {
    answers.push(await get(path));
  }
  assertEquals(answers, [
    undefined,
    "302 /manual/",
    "200 build 1",
    "200 code",
    "500 a.tmx:3:1: broken",
    "200 build 3",
  ]);
});
