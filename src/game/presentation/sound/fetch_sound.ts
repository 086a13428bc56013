import { type App, Speakers, Update } from "../../../../mod.ts";

/** Fetches the code of the game's sound and adds it, once a gesture has made sound possible. */
export function fetchSoundPlugin(app: App): void {
  let fetching: Promise<unknown> | undefined;
  app.addSystems(Update, function fetchSound(world) {
    if (fetching || !world.resource(Speakers).live) return;
    fetching = import("./mod.ts").then(
      ({ soundPlugin }) => app.addPlugins(soundPlugin),
      (error) => console.warn(`The game is silent until the page is reloaded. ${error}`),
    );
  });
}
