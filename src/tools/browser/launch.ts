import { delimiter, join } from "node:path";
import { type Browser, chromium } from "playwright-core";

/** The environment variable that names a browser's executable. */
const BROWSER_SETTING = "GHOSTLIGHT_BROWSER";
const COMMANDS = [
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
  "chrome",
  "microsoft-edge",
  "msedge",
];
/** The installers for macOS and Windows leave PATH alone. */
const INSTALLED_PATHS = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  "/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge",
  "C:/Program Files/Google/Chrome/Application/chrome.exe",
  "C:/Program Files (x86)/Microsoft/Edge/Application/msedge.exe",
];

const SOFTWARE_FLAGS = ["--use-angle=swiftshader"];
const GPU_FLAGS = ["--enable-gpu", "--ignore-gpu-blocklist"];
const COMMON_FLAGS = [
  "--enable-unsafe-swiftshader",
  "--disable-background-networking",
  "--no-proxy-server",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1",
];

export interface LaunchOptions {
  /** Use the machine's GPU if it has one. By default every machine draws alike, on SwiftShader. */
  gpu?: boolean;
  /** More command-line flags. */
  args?: string[];
}

/** Starts a headless Chrome, Chromium or Edge that can reach nothing but this machine. */
export async function launchBrowser({ gpu, args = [] }: LaunchOptions = {}): Promise<Browser> {
  return await chromium.launch({
    executablePath: findBrowser(),
    args: [...COMMON_FLAGS, ...gpu ? GPU_FLAGS : SOFTWARE_FLAGS, ...args],
  });
}

function findBrowser(): string {
  const chosen = Deno.env.get(BROWSER_SETTING);
  if (chosen) {
    const found = isFile(chosen) ? chosen : findOnPath(chosen);
    if (!found) throw new Error(`${BROWSER_SETTING} is "${chosen}", but there is no such program.`);
    return found;
  }
  const installed = COMMANDS.map(findOnPath).find(Boolean) ?? INSTALLED_PATHS.find(isFile);
  if (installed) return installed;
  throw new Error(
    `Found no Chrome, Chromium or Edge. Install one (on Debian, "apt-get install chromium"), ` +
      `or set ${BROWSER_SETTING} to its path.`,
  );
}

export function findOnPath(command: string): string | undefined {
  const name = Deno.build.os === "windows" ? `${command}.exe` : command;
  const folders = Deno.env.get("PATH")?.split(delimiter) ?? [];
  return folders.map((folder) => join(folder, name)).find(isFile);
}

function isFile(path: string): boolean {
  try {
    return Deno.statSync(path).isFile;
  } catch {
    return false;
  }
}
