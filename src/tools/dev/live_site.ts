import { dirname } from "node:path";
import { formatFault } from "../../engine/assets/fault.ts";
import { encode, type Files, fingerprint } from "../site/files.ts";
import type { Game } from "../site/game.ts";
import { LiveCode } from "./live_code.ts";
import { contentNews, LiveContent } from "./live_content.ts";
import { type Snapshot, SNAPSHOT_ID } from "./snapshot.ts";
import { watch } from "./watch.ts";

/** The development site in memory: code, assets and shaders as they were last saved. */
export class LiveSite implements AsyncDisposable {
  files: Files = new Map();
  snapshot: Snapshot = { code: "", assets: {}, shaders: {}, faults: [] };
  onChange: () => void = () => {};

  readonly #content: LiveContent;
  readonly #code: LiveCode;
  readonly #watchers: Disposable[];
  readonly #log: (line: string) => void;

  constructor(game: Game, log: (line: string) => void) {
    const refresh = (): void => this.#refresh();
    this.#log = log;
    this.#content = new LiveContent(game, refresh, log);
    this.#code = new LiveCode(game, refresh);
    this.#watchers = this.#content.folders.map((folder) =>
      watch(dirname(folder.path), () => [folder.path], () => folder.rescan())
    );
  }

  /** Settles when the code on disk has been built, so that a reload never gets older code. */
  get built(): Promise<void> {
    return this.#code.built;
  }

  #refresh(): void {
    const { page, files, faults } = this.#code;
    if (!page) return;
    const before = this.snapshot, code = fingerprint([["index.html", encode(page)]]);
    this.snapshot = { code, ...this.#content.describe(), faults };
    const json = JSON.stringify(this.snapshot).replaceAll("<", "\\u003c");
    const data = `<script type="application/json" id="${SNAPSHOT_ID}">${json}</script>`;
    this.files = new Map([...files, ...this.#content.files]);
    this.files.set("index.html", encode(page + data));
    if (JSON.stringify(before) === JSON.stringify(this.snapshot)) return;
    for (const line of news(before, this.snapshot)) this.#log(line);
    this.onChange();
  }

  async [Symbol.asyncDispose](): Promise<void> {
    for (const watcher of this.#watchers) watcher[Symbol.dispose]();
    this.#content.stop();
    await this.#code[Symbol.asyncDispose]();
  }
}

function news(before: Snapshot, now: Snapshot): string[] {
  const faults = now.faults.map(formatFault);
  if (!before.code) return faults;
  return [...contentNews(before, now), ...before.code === now.code ? faults : ["Rebuilt the code"]];
}
