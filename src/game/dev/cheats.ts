import { type App, inState, type World } from "../../../mod.ts";
import { clearOf, CYCLE_TICKS, type Guild, raidIn } from "../../raid/mod.ts";
import { changeGuild } from "../session/edits.ts";
import { say } from "../session/message.ts";
import { focusedArena } from "../session/session.ts";
import { Screen } from "../states.ts";

/** In a raid, F4 gives embers and F8 counts the encounter as beaten. Both reach the save. */
export function cheatsPlugin(app: App): void {
  addEventListener("keydown", ({ code }) => {
    const { world } = app, cheat = CHEATS[code];
    if (!cheat || !inState(Screen.Raid)(world)) return;
    changeGuild(world, (guild) => cheat(guild, world));
  });
}

const GIFT_OF_EMBERS = 100;

const CHEATS: Record<string, ((guild: Guild, world: World) => Guild) | undefined> = {
  F4(guild, world) {
    say(world, `Cheat: ${GIFT_OF_EMBERS} embers.`);
    return { ...guild, embers: guild.embers + GIFT_OF_EMBERS };
  },
  F8(guild, world) {
    const { arena, tier } = raidIn(guild, focusedArena(world).id);
    say(world, "Cheat: this encounter counts as beaten.");
    if (clearOf(guild, arena, tier)) return guild;
    const clear = { arena, tier, heroes: guild.heroes.length, killTick: CYCLE_TICKS - 1 };
    return { ...guild, clears: [...guild.clears, { ...clear, underPar: false }] };
  },
};
