import { type Files, readFolder } from "../site/files.ts";
import { GRACE_MS, SettledFiles } from "./settle.ts";

/** A folder kept in memory. Its owner calls `rescan` when something in it may have changed. */
export class LiveFolder {
  readonly #settled: SettledFiles;
  #secondLook?: ReturnType<typeof setTimeout>;

  constructor(
    readonly path: string,
    readonly onChange: () => void,
    readonly log: (line: string) => void,
  ) {
    this.#settled = new SettledFiles(readFolder(path));
  }

  get files(): Files {
    return this.#settled.files;
  }

  rescan(): void {
    this.stop();
    try {
      this.#settled.update(readFolder(this.path), performance.now());
    } catch (error) {
      // Windows locks a file while it is written. The next change event causes another scan.
      return this.log(`Could not read ${this.path}: ${error}`);
    }
    if (this.#settled.waiting) this.#secondLook = setTimeout(() => this.rescan(), GRACE_MS / 2);
    this.onChange();
  }

  stop(): void {
    clearTimeout(this.#secondLook);
  }
}
