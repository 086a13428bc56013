import { AssetError } from "../../engine/assets/fault.ts";
import { readFolder } from "../site/files.ts";
import type { Sources } from "../site/project.ts";
import { validateAssets } from "../validate/validate_assets.ts";
import { buildRelease, type Site } from "./release.ts";

/** The release, if the game's own loaders accept all its content. Otherwise throws their faults. */
export async function buildCheckedRelease(sources: Sources, address?: string): Promise<Site> {
  const { faults } = await validateAssets(readFolder(sources.assets));
  if (faults.length === 0) return await buildRelease(sources, address);
  throw new AssetError(faults.map((fault) => ({ ...fault, file: `assets/${fault.file}` })));
}
