import { AssetError } from "../../engine/assets/fault.ts";
import { readFolder } from "../site/files.ts";
import type { Game } from "../site/game.ts";
import { validateAssets } from "../validate/validate_assets.ts";
import { buildRelease, type Site } from "./release.ts";

/** The release, if the game's own loaders accept all its content. Otherwise throws their faults. */
export async function buildCheckedRelease(game: Game, address?: string): Promise<Site> {
  const { faults } = await validateAssets(game, readFolder(game.assets));
  if (faults.length === 0) return await buildRelease(game, address);
  throw new AssetError(faults.map((fault) => ({ ...fault, file: `assets/${fault.file}` })));
}
