import { assert, assertArrayIncludes, assertEquals, assertGreater } from "@std/assert";
import { join } from "node:path";
import { findOnPath } from "../../src/tools/browser/mod.ts";
import { decode, readFolder } from "../../src/tools/site/files.ts";
import { PROJECT_ROOT } from "../../src/tools/site/project.ts";
import { exists } from "../../src/tools/validate/validate_file.ts";
import { run } from "../support/run.ts";
import { TempFolder } from "../support/temp_folder.ts";

/** The first major version of each action that runs on Node 24. */
const FIRST_ON_NODE_24: Record<string, number> = {
  "actions/checkout": 5,
  "actions/deploy-pages": 5,
  "actions/upload-pages-artifact": 5,
  "denoland/setup-deno": 2,
  "remarkablegames/setup-butler": 2,
};

Deno.test({
  name: "a checkout with core.autocrlf has the same bytes as any other",
  ignore: !findOnPath("git") || !exists(join(PROJECT_ROOT, ".git")),
  async fn() {
    using folder = new TempFolder();
    const paths = [".ci/run", "mod.ts", "README.md", "public/icon-192.png"];
    const options = ["-c", "core.autocrlf=true", "checkout-index", `--prefix=${folder.path}/`];
    await run(PROJECT_ROOT, "git", ...options, ...paths);
    for (const path of paths) {
      const staged = await run(PROJECT_ROOT, "git", "show", `:${path}`);
      assert(folder.read(path) === staged, `${path} differs`);
    }
  },
});

Deno.test("the workflows use no action that was built for Node 20", () => {
  const text = [...readFolder(join(PROJECT_ROOT, ".github/workflows")).values()].map(decode).join();
  const uses = [...text.matchAll(/uses: (\S+)@v(\d+)/g)];
  assertGreater(uses.length, 0);
  const old = uses.filter(([, action, major]) => !(Number(major) >= FIRST_ON_NODE_24[action]));
  assertEquals(old.map(([line]) => line), []);
});

Deno.test("deno publish takes the engine, and neither the tests nor the game", async () => {
  const { success, stderr } = await new Deno.Command(Deno.execPath(), {
    args: ["publish", "--dry-run", "--allow-dirty", "--no-check"],
    cwd: PROJECT_ROOT,
  }).output();
  assert(success, decode(stderr));
  const root = new URL("../../", import.meta.url).href;
  const paths = decode(stderr).split(root).slice(1).map((line) => line.split(" ")[0]);
  assertArrayIncludes(paths, ["mod.ts", "LICENSE", "shaders/sprite.vert"]);
  assertEquals(paths.filter((path) => /^(tests|assets|src\/(game|raid|arcade))\//.test(path)), []);
});
