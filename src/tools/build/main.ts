import { join } from "node:path";
import { formatFault } from "../../engine/assets/fault.ts";
import { readArguments, refuse } from "../flags.ts";
import { bundleFaults } from "../site/bundle_faults.ts";
import { unlessGone, writeFolder } from "../site/files.ts";
import { GAME_SOURCES, PROJECT_ROOT } from "../site/project.ts";
import { publicAddress } from "./address.ts";
import { buildCheckedRelease } from "./checked_release.ts";
import { sizeReport } from "./sizes.ts";
import { zipSite } from "./zip.ts";

const SITE_FOLDER = "dist/";
const ARCHIVE = "out/ghostlight-web.zip";

const { flags } = readArguments({
  name: "build",
  summary: `Checks the content, then writes the static site to ${SITE_FOLDER} and ${ARCHIVE}.`,
  flags: {
    address: { value: "URL", help: "Where the game is published. Shared links lead there." },
  },
});
const address = flags.address && publicAddress(flags.address);
if (flags.address && !address) {
  const expected = "a web address with no query or fragment, such as https://example.com/game/";
  refuse({ name: "build" }, `--address cannot be "${flags.address}": expected ${expected}`);
}

console.log("Checking the content and bundling");
const site = await buildCheckedRelease(GAME_SOURCES, address).catch((error) => {
  for (const fault of bundleFaults(error)) console.error(formatFault(fault));
  console.error("Nothing was written.");
  Deno.exit(1);
});

const folder = join(PROJECT_ROOT, SITE_FOLDER);
unlessGone(() => Deno.removeSync(folder, { recursive: true }));
writeFolder(folder, site.files);
writeFolder(PROJECT_ROOT, new Map([[ARCHIVE, zipSite(site.files)]]));
console.log(`${sizeReport(site)}\nWrote ${SITE_FOLDER} and ${ARCHIVE}`);
