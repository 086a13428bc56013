import type { World } from "../../../../mod.ts";
import { SAVE_FILE, writeSave } from "../../session/saves/format.ts";
import { Saves } from "../../session/saves/saves.ts";

/** Hands the player's guild to the browser as a file. */
export function exportGuild(world: World): void {
  const saves = world.resource(Saves);
  saves.open().then(() => {
    download(writeSave(saves.guild));
    saves.safe = saves.guild;
  });
}

/** Hands the text of a save to the browser as a file. */
export function download(text: string): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([text], { type: "application/json" }));
  link.download = SAVE_FILE;
  link.click();
  // Safari reads the blob some time after the click.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
