import { extname } from "node:path";
import type { Files } from "./files.ts";

const MEDIA_TYPES: Record<string, string> = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".map": "application/json",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".txt": "text/plain; charset=utf-8",
  ".webmanifest": "application/manifest+json",
  ".woff2": "font/woff2",
};

/** Answers from files in memory, so no spelling of a path can reach anything else on the disk. */
export function respond(request: Request, files: Files): Response {
  if (request.method !== "GET" && request.method !== "HEAD") {
    return new Response("Only GET and HEAD work here.", {
      status: 405,
      headers: { allow: "GET, HEAD" },
    });
  }
  const path = sitePath(request.url);
  const bytes = files.get(path);
  if (!bytes) return new Response("The site has no such file.", { status: 404 });
  return new Response(new Uint8Array(bytes), { headers: fileHeaders(path) });
}

export function fileHeaders(path: string): Record<string, string> {
  return {
    "content-type": MEDIA_TYPES[extname(path).toLowerCase()] ?? "application/octet-stream",
    "cache-control": "no-store",
    "x-content-type-options": "nosniff",
  };
}

export function sitePath(url: string): string {
  const path = new URL(url).pathname.replace(/\/$/, "/index.html").slice(1);
  try {
    return decodeURIComponent(path);
  } catch {
    // A stray percent sign stands for itself.
    return path;
  }
}
