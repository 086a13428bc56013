import { join } from "node:path";
import { formatFault } from "../../engine/assets/fault.ts";
import { readArguments, refuse } from "../flags.ts";
import { bundleFaults } from "../site/bundle_faults.ts";
import { type Files, under, unlessGone, writeFolder } from "../site/files.ts";
import { type Game, slug } from "../site/game.ts";
import { parsePublicAddress } from "./address.ts";
import { buildCheckedRelease } from "./checked_release.ts";
import { sizeReport } from "./sizes.ts";
import { zipSite } from "./zip.ts";

const SITE_FOLDER = "dist/";

/** Builds `game` as the command line `args` ask. Exits with 1 on a fault. */
export async function buildCommand(game: Game, args: string[]): Promise<void> {
  const archive = `out/${slug(game.name)}-web.zip`;
  const { flags } = readArguments({
    name: "build",
    summary: `Checks the content, then writes the static site to ${SITE_FOLDER} and ${archive}.`,
    flags: {
      address: { value: "URL", help: "Where the game is published. Shared links lead there." },
    },
  }, args);
  const address = flags.address && parsePublicAddress(flags.address);
  if (flags.address && !address) {
    const expected = "a web address with no query or fragment, such as https://example.com/game/";
    refuse({ name: "build" }, `--address cannot be "${flags.address}": expected ${expected}`);
  }

  console.log("Checking the content and bundling");
  const [site, sections] = await Promise.all([
    buildCheckedRelease(game, address),
    buildSections(game),
  ]).catch((error) => {
    for (const fault of bundleFaults(error)) console.error(formatFault(fault));
    console.error("Nothing was written.");
    Deno.exit(1);
  });

  const folder = join(game.root, SITE_FOLDER);
  unlessGone(() => Deno.removeSync(folder, { recursive: true }));
  const files = new Map([...site.files, ...sections]);
  writeFolder(folder, files);
  writeFolder(game.root, new Map([[archive, zipSite(files)]]));
  console.log(`${sizeReport(site)}\nWrote ${SITE_FOLDER} and ${archive}`);
}

/** They are built apart from the game, so that its first load and offline store hold none of them. */
async function buildSections({ sections }: Game): Promise<Files> {
  const built = Object.entries(sections).map(async (
    [folder, make],
  ) => [...under(`${folder}/`, await make())]);
  return new Map((await Promise.all(built)).flat());
}
