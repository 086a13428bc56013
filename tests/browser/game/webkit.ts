import { findOnPath, until } from "../../../src/tools/browser/mod.ts";
import type { KeyboardPage } from "./typist.ts";

export const webkitDriver = findOnPath("WebKitWebDriver");

/** WebDriver's codes for keys that type no character. */
const KEYS: Record<string, string> = { Enter: "\uE006", Escape: "\uE00C" };

/** One page of WebKitGTK's MiniBrowser. Disposing of it ends the browser and its driver. */
export interface WebKitPage extends KeyboardPage, AsyncDisposable {
  goto(url: string): Promise<void>;
}

/** Starts WebKit on an X display, and speaks plain WebDriver to it. */
export async function openWebKit(display: string): Promise<WebKitPage> {
  const port = freePort();
  const driver = new Deno.Command(webkitDriver!, {
    args: [`--port=${port}`, "--host=127.0.0.1"],
    env: { DISPLAY: display, GDK_BACKEND: "x11", LIBGL_ALWAYS_SOFTWARE: "1" },
    stdout: "null",
    stderr: "null",
  }).spawn();
  const stop = async () => void await (driver.kill(), driver.status);
  const call = async (method: string, path: string, body?: object) => {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      body: JSON.stringify(body),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`);
    return value;
  };

  let session: string;
  try {
    await until(() => call("GET", "/status").catch(() => false), "WebKit's driver");
    const alwaysMatch = { timeouts: { script: 120_000 } };
    session = `/session/${
      (await call("POST", "/session", { capabilities: { alwaysMatch } })).sessionId
    }`;
  } catch (error) {
    await stop();
    throw error;
  }
  return {
    goto: (url) => call("POST", `${session}/url`, { url }),
    evaluate: (run: unknown, ...args: unknown[]) =>
      call("POST", `${session}/execute/sync`, { script: `return (${run})(...arguments)`, args }),
    keyboard: {
      press(key) {
        const actions = ["keyDown", "keyUp"].map((type) => ({ type, value: KEYS[key] ?? key }));
        return call("POST", `${session}/actions`, {
          actions: [{ type: "key", id: "keys", actions }],
        });
      },
    },
    [Symbol.asyncDispose]: () => call("DELETE", session).finally(stop),
  };
}

function freePort(): number {
  using listener = Deno.listen({ hostname: "127.0.0.1", port: 0 });
  return listener.addr.port;
}
