import { build, type BuildContext, context, type Plugin } from "esbuild";
import { basename, dirname, join } from "node:path";
import type { Fault } from "../../engine/assets/mod.ts";
import { SNAPSHOT_ID } from "../../game/dev/snapshot.ts";
import { type Bundle, bundleOptions, bundleTags, SHADER_FILE, toBundle } from "../site/bundle.ts";
import { bundleFaults } from "../site/bundle_faults.ts";
import type { Files } from "../site/files.ts";
import { indexPage, publicFiles } from "../site/page.ts";
import { PROJECT_ROOT } from "../site/project.ts";
import { watch } from "./watch.ts";

const STANDBY_ENTRY = join(PROJECT_ROOT, "src/game/dev/standby.ts");
/** A page that is loading during a rebuild needs its own scripts, or it never hears of the new. */
const KEPT_BUNDLES = 5;

/** Shaders come from the page's snapshot, not the bundle, so editing one is no change of code. */
const shadersFromSnapshot: Plugin = {
  name: "shaders-from-snapshot",
  setup(build) {
    build.onLoad({ filter: SHADER_FILE }, ({ path }) => ({
      contents: `export default JSON.parse(document.getElementById("${SNAPSHOT_ID}").text)
        .shaders[${JSON.stringify(basename(path))}];`,
    }));
  },
};

/** The page and its bundle, rebuilt on each change. A failed build leaves the last good one. */
export class LiveCode implements AsyncDisposable {
  page = "";
  files: Files = new Map();
  faults: Fault[] = [];
  /** Settles when every change seen so far has been built. */
  built: Promise<void> = Promise.resolve();

  readonly #entry: string;
  readonly #onChange: () => void;
  readonly #context: Promise<BuildContext>;
  readonly #watchers: Disposable[];
  #recent: Bundle[] = [];
  #queued = false;

  constructor(entry: string, onChange: () => void) {
    this.#entry = entry;
    this.#onChange = onChange;
    const options = { ...bundleOptions(entry), sourcemap: true, plugins: [shadersFromSnapshot] };
    this.#context = context(options);
    const folders = [join(PROJECT_ROOT, "src"), join(PROJECT_ROOT, "public"), dirname(entry)];
    this.#watchers = [
      watch(folders, true, () => this.rebuild()),
      watch([PROJECT_ROOT], false, () => this.rebuild()),
    ];
    this.rebuild();
  }

  /** A change during a build may have come too late for it, so one more build is queued. */
  rebuild(): void {
    if (this.#queued) return;
    this.#queued = true;
    this.built = this.built.then(async () => {
      this.#queued = false;
      await this.#build();
      this.#onChange();
    });
  }

  async #build(): Promise<void> {
    try {
      this.#adopt(toBundle(this.#entry, await (await this.#context).rebuild()));
      this.faults = [];
    } catch (error) {
      this.faults = bundleFaults(error);
      if (this.page) return;
      this.#adopt(toBundle(STANDBY_ENTRY, await build(bundleOptions(STANDBY_ENTRY))));
    }
  }

  #adopt(bundle: Bundle): void {
    this.page = indexPage(bundleTags(bundle));
    const others = this.#recent.filter(({ script }) => script !== bundle.script);
    this.#recent = [...others, bundle].slice(-KEPT_BUNDLES);
    this.files = new Map([...publicFiles(), ...this.#recent.flatMap(({ files }) => [...files])]);
  }

  async [Symbol.asyncDispose](): Promise<void> {
    for (const watcher of this.#watchers) watcher[Symbol.dispose]();
    await this.built;
    await (await this.#context).dispose();
  }
}
