import * as v from "valibot";
import { CONTENT_LIMITS, readLimited } from "./limits.ts";
import type { AssetSource } from "./source.ts";
import { readContent } from "./text/read.ts";
import { AssetError, faultsOf } from "./fault.ts";

const MANIFEST = "manifest.json";
const manifestSchema = v.looseObject({ version: v.literal(1), files: v.array(v.string()) });
const DEFAULT_STALL_SECONDS = 20;

/** How {@link httpSource} fetches. */
export interface HttpSourceOptions {
  /** How long a download may bring nothing before it counts as failed. 20 unless given. */
  readonly stallSeconds?: number;
  /** Stands in for the global `fetch`. */
  readonly fetch?: (url: string, init: RequestInit) => Promise<Response>;
}

/**
 * A source over a folder on a web host, such as `"assets/"`. Static hosts cannot list a folder,
 * so the list comes from the `manifest.json` in it: `{ "version": 1, "files": [...] }`.
 */
export function httpSource(root: string, options: HttpSourceOptions = {}): AssetSource {
  const folder = root.replace(/([^/])$/, "$1/");
  const read = (path: string) =>
    download(folder + path.split("/").map(encodeURIComponent).join("/"), options);
  return {
    read,
    async list() {
      try {
        return readContent(MANIFEST, await read(MANIFEST), manifestSchema).files;
      } catch (error) {
        throw new AssetError(faultsOf(error, MANIFEST));
      }
    },
  };
}

async function download(url: string, options: HttpSourceOptions): Promise<Uint8Array<ArrayBuffer>> {
  const { stallSeconds = DEFAULT_STALL_SECONDS, fetch = globalThis.fetch } = options;
  const stall = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const keepWaiting = () => {
    clearTimeout(timer);
    timer = setTimeout(() => stall.abort(), stallSeconds * 1000);
  };
  try {
    keepWaiting();
    // "no-cache" revalidates, so a retry or a reload is never handed a stale copy.
    const response = await fetch(url, { signal: stall.signal, cache: "no-cache" });
    if (!response.ok) {
      await response.body?.cancel();
      const hint = response.status === 403 || response.status === 404 ? "no such file: " : "";
      throw new Error(`${hint}the host answered ${response.status}`);
    }
    const body = response.body ?? new Blob().stream();
    const bytes = await readLimited(body, CONTENT_LIMITS.fileBytes, keepWaiting);
    if (!/\.html?$/i.test(url) && isWebPage(bytes, response.headers)) {
      throw new Error("no such file: the host answered with a web page instead");
    }
    return bytes;
  } catch (error) {
    if (stall.signal.aborted) throw new Error(`the download stalled for ${stallSeconds} s`);
    if (error instanceof TypeError) throw new Error(`the download failed (${error.message})`);
    throw error;
  } finally {
    clearTimeout(timer);
  }
}

/** Some hosts call every unknown file HTML, so the header alone proves nothing. */
function isWebPage(bytes: Uint8Array, headers: Headers): boolean {
  const start = new TextDecoder().decode(bytes.subarray(0, 512));
  if (/^\s*<(!doctype html|html|head|body)\b/i.test(start)) return true;
  const saysHtml = headers.get("content-type")?.startsWith("text/html") ?? false;
  return saysHtml && /^\s*</.test(start) && !/<(svg|\?xml)/.test(start);
}
