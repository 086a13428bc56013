import { join } from "node:path";
import { formatFault } from "../../engine/assets/fault.ts";
import { readArguments } from "../flags.ts";
import { bundleFaults } from "../site/bundle_faults.ts";
import { unlessGone, writeFolder } from "../site/files.ts";
import { GAME_SOURCES, PROJECT_ROOT } from "../site/project.ts";
import { buildCheckedRelease } from "./checked_release.ts";
import { sizeReport } from "./sizes.ts";
import { zipSite } from "./zip.ts";

const SITE_FOLDER = "dist/";
const ARCHIVE = "out/ghostlight-web.zip";

readArguments({
  name: "build",
  summary: `Checks the content, then writes the static site to ${SITE_FOLDER} and ${ARCHIVE}.`,
  flags: {},
});

console.log("Checking the content and bundling");
const site = await buildCheckedRelease(GAME_SOURCES).catch((error) => {
  for (const fault of bundleFaults(error)) console.error(formatFault(fault));
  console.error("Nothing was written.");
  Deno.exit(1);
});

const folder = join(PROJECT_ROOT, SITE_FOLDER);
unlessGone(() => Deno.removeSync(folder, { recursive: true }));
writeFolder(folder, site.files);
writeFolder(PROJECT_ROOT, new Map([[ARCHIVE, zipSite(site.files)]]));
console.log(`${sizeReport(site)}\nWrote ${SITE_FOLDER} and ${ARCHIVE}`);
