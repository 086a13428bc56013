import { assertEquals } from "@std/assert";

/** Compares text with a committed file, or rewrites the file under `deno task test --update`. */
export function assertSnapshot(actual: string, file: URL): void {
  if (Deno.args.includes("--update")) return Deno.writeTextFileSync(file, actual);
  assertEquals(
    actual.split("\n"),
    Deno.readTextFileSync(file).split(/\r?\n/),
    `if this is meant, renew ${file.pathname} with "deno task test --suite system --update"`,
  );
}
