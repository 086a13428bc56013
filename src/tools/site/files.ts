import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** Files held in memory, by relative path with forward slashes. */
export type Files = Map<string, Uint8Array>;

/** Hidden files, what editors leave while saving, and the sources models are exported from. */
const UNPUBLISHED = /^[.#]|~$|___jb_\w+___$|^thumbs\.db$|\.(tmp|sw[a-p]|bak|orig|blend\d*)$/i;
const FINGERPRINT_LENGTH = 10;

export const SHADER_FILE = /\.(frag|vert|glsl)$/;

/** Reads a folder's publishable files, sorted by path. Symbolic links are not followed. */
export function readFolder(folder: string): Files {
  const files: Files = new Map();
  const visit = (path: string): void => {
    const entries = unlessGone(() => readdirSync(join(folder, path), { withFileTypes: true })) ??
      [];
    for (const entry of entries.sort((a, b) => a.name < b.name ? -1 : 1)) {
      const { name } = entry;
      if (UNPUBLISHED.test(name)) continue;
      if (entry.isDirectory()) visit(`${path}${name}/`);
      const bytes = entry.isFile() && unlessGone(() => readFileSync(join(folder, path, name)));
      if (bytes) files.set(path + name, new Uint8Array(bytes));
    }
  };
  visit("");
  return files;
}

/** An editor may rename a file away between our listing it and reading it. */
export function unlessGone<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if ((error as { code?: string }).code !== "ENOENT") throw error;
  }
}

export function writeFolder(folder: string, files: Files): void {
  for (const [path, bytes] of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), bytes);
  }
}

/** The same files inside a folder, such as `"assets/"`. */
export function under(prefix: string, files: Files): Files {
  return new Map([...files].map(([path, bytes]) => [prefix + path, bytes]));
}

/** Adds the list through which a page loads folders from a static host. */
export function withManifest(assets: Files): Files {
  const files = [...assets.keys()].filter((path) => path !== "manifest.json");
  return new Map(assets).set("manifest.json", encode(JSON.stringify({ version: 1, files })));
}

/** A short name that changes with any path or content. */
export function fingerprint(files: Iterable<[string, Uint8Array]>): string {
  const hash = createHash("sha256");
  for (const [path, bytes] of files) hash.update(`${path}:${bytes.length}:`).update(bytes);
  return hash.digest("hex").slice(0, FINGERPRINT_LENGTH);
}

export function encode(text: string): Uint8Array {
  return new TextEncoder().encode(text);
}

export function decode(bytes: Uint8Array | undefined): string {
  return new TextDecoder().decode(bytes);
}
