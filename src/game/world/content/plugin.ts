import { type App, AssetServer } from "../../../../mod.ts";
import { OldEditions } from "./editions.ts";
import { classesLoader, levelLoader, raidLoader } from "./loaders.ts";

/** Teaches the asset server to read levels, classes and raids. */
export function contentPlugin(app: App): void {
  app.initResource(OldEditions);
  app.world.resource(AssetServer).addLoader(classesLoader).addLoader(levelLoader).addLoader(
    raidLoader,
  );
}
