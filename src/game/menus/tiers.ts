import { button, el, label, setState, type World } from "../../../mod.ts";
import { clearOf, isTierOpen, type Tier, TIERS } from "../../raid/mod.ts";
import { chooseTier } from "../session/edits.ts";
import { focusedArena, Session } from "../session/session.ts";
import { Menu } from "../states.ts";
import { icon } from "../ui/icons.ts";
import type { Live } from "../ui/live.ts";
import { describeKill, describePar, TIER_NAMES } from "../ui/wording.ts";
import { dialog } from "./dialog.ts";

/** How the focused arena is won, and what each of its tiers asks and pays. */
export function tiersDialog(live: Live): HTMLElement {
  const { level } = focusedArena(live.world).encounter;
  return dialog(
    live,
    level.name,
    "medium",
    label(level.hint),
    TIERS.map((tier) => tierCard(live.world, tier)),
    el(
      "p.muted",
      "Harder tiers add attacks. Your takes are kept, but the loop pays nothing until it wins again. Meeting par pays half the reward again.",
    ),
  );
}

function tierCard(world: World, tier: Tier): HTMLElement {
  const { id, encounter } = focusedArena(world), { guild, isCampaign } = world.resource(Session);
  const rules = encounter.level.tiers[tier], best = clearOf(guild, id, tier);
  const isLocked = isCampaign && !isTierOpen(guild, id, tier), isCurrent = tier === encounter.tier;
  const choose = (world: World) =>
    (isCurrent || chooseTier(world, tier)) && setState(world, Menu.None);
  return button(
    [
      el("b", TIER_NAMES[tier], " ", isLocked && [icon("lock"), el("span.unseen", "locked")]),
      el("span", `Par ${describePar(rules)}`),
      el(
        "span.muted",
        icon("ember"),
        ` ${rules.reward}`,
        rules.income > 0 && `, then ${rules.income} a cycle`,
      ),
      el(
        "span.muted",
        best ? `Best ${describeKill(best.heroes, best.killTick)} ` : "Not yet won",
        best?.underPar && icon("star"),
      ),
    ],
    choose,
    { class: "tier-card", "aria-pressed": isCurrent, autofocus: isCurrent },
  );
}
