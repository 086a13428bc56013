import { findOnPath } from "../../../src/tools/browser/mod.ts";

/** Firefox and WebKit have no WebGL on Linux without a display. */
export const xvfb = findOnPath("Xvfb");

export async function startDisplay(): Promise<AsyncDisposable & { name: string }> {
  const args = ["-displayfd", "1", "-screen", "0", "800x600x24", "-nolisten", "tcp"];
  const server = new Deno.Command(xvfb!, { args, stdout: "piped", stderr: "null" }).spawn();
  const reader = server.stdout.getReader(), { value } = await reader.read();
  return {
    name: `:${new TextDecoder().decode(value).trim()}`,
    async [Symbol.asyncDispose]() {
      server.kill();
      await Promise.all([server.status, reader.cancel()]);
    },
  };
}
