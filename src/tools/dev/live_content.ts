import { posix } from "node:path";
import { decode, type Files, fingerprint, under, withManifest } from "../site/files.ts";
import type { Game } from "../site/game.ts";
import { LiveFolder } from "./live_folder.ts";
import { changedKeys, type LiveFiles } from "./snapshot.ts";

/** What a running game can swap in place: its assets and shaders, as they were last saved. */
export class LiveContent {
  readonly folders: readonly [assets: LiveFolder, shaders: LiveFolder];

  constructor({ assets, shaders }: Game, onChange: () => void, log: (line: string) => void) {
    this.folders = [new LiveFolder(assets, onChange, log), new LiveFolder(shaders, onChange, log)];
  }

  /** The assets and their manifest, at their paths in the site. */
  get files(): Files {
    return under("assets/", withManifest(this.folders[0].files));
  }

  describe(): LiveFiles {
    const [assets, shaders] = this.folders.map(({ files }) => [...files]);
    return {
      assets: Object.fromEntries(assets.map((file) => [file[0], fingerprint([file])])),
      shaders: Object.fromEntries(
        shaders.map(([path, bytes]) => [posix.basename(path), decode(bytes)]),
      ),
    };
  }

  rescan(): void {
    for (const folder of this.folders) folder.rescan();
  }

  stop(): void {
    for (const folder of this.folders) folder.stop();
  }
}

/** A line for the terminal about each file that differs. */
export function contentNews(before: LiveFiles, now: LiveFiles): string[] {
  return [
    ...changedKeys(before.assets, now.assets).map((path) => `Changed assets/${path}`),
    ...changedKeys(before.shaders, now.shaders).map((name) => `Changed shaders/${name}`),
  ];
}
