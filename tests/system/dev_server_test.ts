import { assert, assertEquals, assertNotEquals, assertStringIncludes } from "@std/assert";
import { get } from "node:http";
import { type Snapshot, SOCKET_PATH } from "../../src/tools/dev/snapshot.ts";
import { until } from "../../src/tools/browser/tab.ts";
import { type DevServer, startDevServer } from "../../src/tools/dev/server.ts";
import { decode } from "../../src/tools/site/files.ts";
import { resolveGame } from "../../src/tools/site/game.ts";
import { PROJECT_ROOT } from "../../src/tools/site/project.ts";
import { TempFolder } from "../support/temp_folder.ts";

const MAIN = 'import glow from "../shaders/glow.frag" with { type: "text" }; console.log(glow);';

function start(project: TempFolder, main = MAIN): Promise<DevServer> {
  project.save("code/main.ts", main);
  project.save("shaders/glow.frag", "// </script> first");
  project.save("assets/levels/a b.txt", "first");
  project.save("index.html", '<script type="module" src="/code/main.ts"></script>');
  return startDevServer(resolveGame({ root: project.path, entry: "code/main.ts" }));
}

/** Listens as a page does. The result waits for a snapshot that passes a check. */
function follow({ port }: DevServer): (check?: (now: Snapshot) => unknown) => Promise<Snapshot> {
  let latest: Snapshot | undefined;
  const socket = new WebSocket(`ws://127.0.0.1:${port}${SOCKET_PATH}`);
  socket.onmessage = ({ data }) => latest = JSON.parse(data);
  return (check = () => true) =>
    until(() => latest && check(latest) ? latest : undefined, `a snapshot where ${check}`);
}

async function text(server: DevServer, path: string): Promise<string> {
  return await (await fetch(server.url + path)).text();
}

/** `fetch` would tidy the path and drop a Host header. */
function status({ port }: DevServer, path: string, headers = {}): Promise<number | undefined> {
  return new Promise((resolve, reject) => {
    get({ host: "127.0.0.1", port, path, headers, agent: false }, (response) => {
      response.resume().on("end", () => resolve(response.statusCode));
    }).on("error", reject);
  });
}

Deno.test("the dev server gives out the site's files, to its own pages only", async () => {
  using project = new TempFolder();
  for (const path of ["private.txt", "assets/.env", "assets/a.txt~"]) project.save(path, "private");
  Deno.symlinkSync(project.at("private.txt"), project.at("assets/link.txt"));
  await using server = await start(project);

  assertEquals(await text(server, "assets/levels/a%20b.txt"), "first");
  const manifest = JSON.parse(await text(server, "assets/manifest.json"));
  assertEquals(manifest, { version: 1, files: ["levels/a b.txt"] });
  assert(
    !(await text(server, "")).includes("</script> first"),
    "a shader broke out of its element",
  );

  const unpublished = [".env", "a.txt~", "link.txt", "../private.txt", "..%2Fprivate.txt", "%"];
  for (const path of [...unpublished.map((name) => `/assets/${name}`), "/deno.json", "/mod.ts"]) {
    assertEquals(await status(server, path), 404, path);
  }
  for (const path of ["/", SOCKET_PATH]) {
    assertEquals(await status(server, path, { host: "other.test" }), 403);
    assertEquals(await status(server, path, { origin: "http://other.test" }), 403);
  }
});

Deno.test("files saved together, added and removed all arrive, with no change of code", async () => {
  using project = new TempFolder();
  await using server = await start(project);
  const snapshot = follow(server);
  const first = await snapshot();

  const added = Array.from({ length: 40 }, (_, n) => `new/folder${n % 3}/${n}.txt`);
  for (const path of added) project.save(`assets/${path}`, path);
  project.save("assets/levels/a b.txt", "second");
  project.save("shaders/glow.frag", "// second");
  await snapshot((now) =>
    now.shaders["glow.frag"] === "// second" && added.every((path) => path in now.assets) &&
    now.assets["levels/a b.txt"] !== first.assets["levels/a b.txt"]
  );
  assertEquals(await text(server, "assets/levels/a%20b.txt"), "second");

  Deno.removeSync(project.at("assets/new"), { recursive: true });
  const last = await snapshot((now) => Object.keys(now.assets).length === 1);
  assertEquals(JSON.parse(await text(server, "assets/manifest.json")).files, ["levels/a b.txt"]);
  assertEquals(last.code, first.code);
});

Deno.test("broken code is reported with its place while the last good code is served", async () => {
  using project = new TempFolder();
  await using server = await start(project, "const broken = ;");
  const snapshot = follow(server);
  const standby = await snapshot((now) => now.faults.length > 0);

  project.save("code/main.ts", MAIN);
  const good = await snapshot((now) => now.faults.length === 0);
  assertNotEquals(good.code, standby.code);

  project.save("code/main.ts", '\nconst é = "é" +;');
  const { code, faults: [fault] } = await snapshot((now) => now.faults.length > 0);
  assertEquals([code, fault.line, fault.column, fault.cause], [good.code, 2, 16, 'Unexpected ";"']);
  assertStringIncludes(fault.file, "code/main.ts");
});

Deno.test("a page that was served just before a rebuild can still get its script", async () => {
  using project = new TempFolder();
  await using server = await start(project, "console.log('before');");
  const snapshot = follow(server);
  const [first, page] = [await snapshot(), await text(server, "")];
  project.save("code/main.ts", "console.log('after');");
  await snapshot((now) => now.code !== first.code);
  assertStringIncludes(await text(server, page.match(/src="(main.*?)"/)?.[1] ?? ""), "before");
});

Deno.test("a game needs only a page and a module, and may gain folders while it runs", async () => {
  using project = new TempFolder();
  await using server = await startDevServer(resolveGame({ root: project.path }));
  const snapshot = follow(server);
  assertStringIncludes((await snapshot()).faults[0].cause, "src/main.ts");

  project.save("src/main.ts", 'import { World } from "@ghostlight/engine/ecs"; new World();');
  const { faults } = await snapshot((now) => now.faults[0]?.file === "index.html");
  assertStringIncludes(faults[0].cause, '<script type="module" src="src/main.ts">');
  project.save("index.html", "<script type=module src=./src/main.ts></script>");
  await snapshot((now) => now.faults.length === 0);

  project.save("assets/a.txt", "first");
  const { assets } = await snapshot((now) => "a.txt" in now.assets);
  project.save("assets/a.txt", "second");
  await snapshot((now) => now.assets["a.txt"] !== assets["a.txt"]);
});

Deno.test("serve.ts says plainly that its port is taken, or is no port", async () => {
  using taken = Deno.listen({ hostname: "127.0.0.1", port: 0 });
  const cases = [[`${taken.addr.port}`, 1, "is taken"], ["80a", 2, "a whole number"]] as const;
  for (const [port, expectedCode, message] of cases) {
    const args = ["task", "--quiet", "dev", "--port", port];
    const { code, stderr } = await new Deno.Command(Deno.execPath(), { args, cwd: PROJECT_ROOT })
      .output();
    assertEquals(code, expectedCode);
    assertStringIncludes(decode(stderr), message);
    assert(!decode(stderr).includes("file://"), "no stack trace");
  }
});
