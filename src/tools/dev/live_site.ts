import { formatFault } from "../../engine/assets/fault.ts";
import { changedKeys, type Snapshot, SNAPSHOT_ID } from "../../game/dev/snapshot.ts";
import { decode, encode, type Files, fingerprint, under, withManifest } from "../site/files.ts";
import type { Sources } from "../site/project.ts";
import { LiveCode } from "./live_code.ts";
import { LiveFolder } from "./live_folder.ts";

/** The development site in memory: code, assets and shaders as they were last saved. */
export class LiveSite implements AsyncDisposable {
  files: Files = new Map();
  snapshot: Snapshot = { code: "", assets: {}, shaders: {}, faults: [] };
  onChange: () => void = () => {};

  readonly #assets: LiveFolder;
  readonly #shaders: LiveFolder;
  readonly #code: LiveCode;
  readonly #log: (line: string) => void;

  constructor(sources: Sources, log: (line: string) => void) {
    const refresh = (): void => this.#refresh();
    this.#log = log;
    this.#assets = new LiveFolder(sources.assets, refresh, log);
    this.#shaders = new LiveFolder(sources.shaders, refresh, log);
    this.#code = new LiveCode(sources.entry, refresh);
  }

  /** Settles when the code on disk has been built, so that a reload never gets older code. */
  get built(): Promise<void> {
    return this.#code.built;
  }

  #refresh(): void {
    const { page, files, faults } = this.#code;
    if (!page) return;
    const before = this.snapshot;
    this.snapshot = {
      code: fingerprint([["index.html", encode(page)]]),
      assets: describe(this.#assets.files, (bytes) => fingerprint([["", bytes]])),
      shaders: describe(this.#shaders.files, decode),
      faults,
    };
    const json = JSON.stringify(this.snapshot).replaceAll("<", "\\u003c");
    const data = `<script type="application/json" id="${SNAPSHOT_ID}">${json}</script>`;
    this.files = new Map([...files, ...under("assets/", withManifest(this.#assets.files))]);
    this.files.set("index.html", encode(page.replace("</head>", (end) => data + end)));
    if (JSON.stringify(before) === JSON.stringify(this.snapshot)) return;
    for (const line of news(before, this.snapshot)) this.#log(line);
    this.onChange();
  }

  async [Symbol.asyncDispose](): Promise<void> {
    this.#assets[Symbol.dispose]();
    this.#shaders[Symbol.dispose]();
    await this.#code[Symbol.asyncDispose]();
  }
}

function describe(files: Files, text: (bytes: Uint8Array) => string): Record<string, string> {
  return Object.fromEntries([...files].map(([path, bytes]) => [path, text(bytes)]));
}

function news(before: Snapshot, now: Snapshot): string[] {
  const faults = now.faults.map(formatFault);
  if (!before.code) return faults;
  return [
    ...changedKeys(before.assets, now.assets).map((path) => `Changed assets/${path}`),
    ...changedKeys(before.shaders, now.shaders).map((name) => `Changed shaders/${name}`),
    ...before.code === now.code ? faults : ["Rebuilt the code"],
  ];
}
