import { type App, button, PostUpdate, type World } from "../../../mod.ts";
import { playCampaign } from "../session/destinations.ts";
import { Session } from "../session/session.ts";
import { travel } from "../screens/journey.ts";
import { Live } from "../ui/live.ts";
import { dismissNotice, showNotice } from "../ui/notices.ts";
import { SAVE_FILE, writeSave } from "./format.ts";
import { Saves } from "./saves.ts";
import type { Trouble } from "./vault.ts";

/** Saves the player's guild whenever it changes, and says so when that cannot be done. */
export function savesPlugin(app: App): void {
  const { world } = app;
  const saves = world.tryResource(Saves) ?? world.insertResource(new Saves());
  app.addSystems(PostUpdate, autosave);
  const live = new Live(world);
  live.on(() => saves.vault.trouble, (trouble) => explainTrouble(world, trouble));
  live.on(() => saves.damage, (damage) => damage && explainDamage(world, damage));
  live.on(() => saves.pending > 0, (isSaving) => {
    document.documentElement.toggleAttribute("data-saving", isSaving);
  });
  world.spawn(live);
  addEventListener("beforeunload", (event) => {
    if (saves.isAtRisk) event.preventDefault();
  });
}

export const TROUBLES: Record<Trouble, string> = {
  blocked: "This browser blocks storage, so the game cannot save. Export your guild to keep it.",
  full: "Storage is full, so the game cannot save. Free some space, or export your guild.",
  newer: "Your save comes from a newer version of Ghostlight and is left as it is. " +
    "Reload to update; until then the game cannot save.",
  conflict: "Another tab has saved this guild since this one opened it. Both are kept: " +
    "which one do you want to play?",
};

function autosave(world: World): void {
  const { guild, isCampaign } = world.resource(Session), saves = world.resource(Saves);
  if (isCampaign && guild !== saves.guild) saves.keep(guild);
}

/** What the player can do about trouble with saving. */
export function remedies(trouble: Trouble): HTMLElement[] {
  if (trouble !== "conflict") return [button("Export", exportGuild)];
  return [
    button("This tab's", (world) => world.resource(Saves).keep(world.resource(Saves).guild, true)),
    button("The other tab's", (world) => replay(world, (saves) => saves.reopen())),
  ];
}

/** Changes which guild is the player's, and goes to play it. */
export function replay(world: World, change: (saves: Saves) => Promise<void>): void {
  // Otherwise the guild on the field would be saved over the new one.
  world.resource(Session).isCampaign = false;
  const changed = change(world.resource(Saves));
  travel(world, (world) => changed.then(() => playCampaign(world)));
}

export function exportGuild(world: World): void {
  const saves = world.resource(Saves);
  saves.open().then(() => {
    download(writeSave(saves.guild));
    saves.safe = saves.guild;
  });
}

export function download(text: string): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([text], { type: "application/json" }));
  link.download = SAVE_FILE;
  link.click();
  // Safari reads the blob some time after the click.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

function explainTrouble(world: World, trouble: Trouble | undefined): void {
  if (trouble) showNotice(world, "saving", TROUBLES[trouble], ...remedies(trouble));
  else dismissNotice(world, "saving");
}

function explainDamage(world: World, { cause, recovered }: NonNullable<Saves["damage"]>): void {
  const result = recovered ? "the one before it is loaded" : "you start with a new guild";
  const text = `Your latest save could not be read, so ${result}. ` +
    `The damaged copy is kept under Saves. (${cause.split("\n")[0]})`;
  showNotice(world, "damage", text);
}
