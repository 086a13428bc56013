import { spawn } from "node:child_process";
import { once } from "node:events";
import { stripVTControlCharacters } from "node:util";

/** A dev server that was started as its user would. Disposing of it stops it. */
export interface DevProcess extends AsyncDisposable {
  url: string;
}

/** Runs a command in `cwd` until it has printed the address that it serves. */
export async function startDevProcess(
  cwd: string,
  program: string,
  ...args: string[]
): Promise<DevProcess> {
  const child = spawn(program, args, { cwd, stdio: ["ignore", "pipe", "pipe"] });
  const ended = once(child, "exit");
  let output = "";
  const url = await new Promise<string>((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on("data", (chunk) => {
        output += chunk;
        const found = /http:\/\/127\.0\.0\.1:\d+\//.exec(stripVTControlCharacters(output));
        if (found) resolve(found[0]);
      });
    }
    ended.then(() => reject(new Error(`${program} ${args.join(" ")} ended:\n${output}`)), reject);
  });
  return {
    url,
    async [Symbol.asyncDispose]() {
      child.kill();
      await ended;
      for (const stream of [child.stdout, child.stderr]) stream.destroy();
    },
  };
}
