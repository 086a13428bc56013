import { type Files, readFolder } from "../site/files.ts";
import { GRACE_MS, SettledFiles } from "./settle.ts";
import { watch } from "./watch.ts";

/** A folder kept in memory and up to date. */
export class LiveFolder implements Disposable {
  readonly #settled: SettledFiles;
  readonly #watcher: Disposable;
  #secondLook?: ReturnType<typeof setTimeout>;

  constructor(folder: string, onChange: () => void, log: (line: string) => void) {
    const rescan = (): void => {
      clearTimeout(this.#secondLook);
      try {
        this.#settled.update(readFolder(folder), performance.now());
      } catch (error) {
        // Windows locks a file while it is written, and its next event brings another look.
        return log(`Could not read ${folder}: ${error}`);
      }
      if (this.#settled.waiting) this.#secondLook = setTimeout(rescan, GRACE_MS / 2);
      onChange();
    };
    this.#watcher = watch([folder], true, rescan);
    this.#settled = new SettledFiles(readFolder(folder));
  }

  get files(): Files {
    return this.#settled.files;
  }

  [Symbol.dispose](): void {
    clearTimeout(this.#secondLook);
    this.#watcher[Symbol.dispose]();
  }
}
