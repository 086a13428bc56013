import { el, touchControls } from "../../../../mod.ts";
import { focusedArena } from "../../session/session.ts";
import { RaidActions } from "../controls/actions.ts";
import type { Live } from "../widgets/live.ts";
import { abilityIcon } from "../widgets/portraits.ts";
import { withCooldown } from "./hero_card.ts";

/** A stick and the live hero's abilities, under the thumbs. CSS shows them only to touch. */
export function touchPad(live: Live): HTMLElement {
  const recording = () => focusedArena(live.world).recording;
  return live.region(el("div.touch-pad"), [recording], (live) => {
    const abilities = recording()?.hero.heroClass.abilities;
    if (!abilities) return undefined;
    const pad = touchControls({
      stick: true,
      buttons: abilities.map((ability, slot) => ({
        action: slot === 0 ? RaidActions.ability1 : RaidActions.ability2,
        content: [abilityIcon(ability), ability.name],
      })),
    });
    pad.querySelectorAll("button").forEach((button, slot) => {
      withCooldown(live, button, abilities[slot], slot).ariaLabel = abilities[slot].name;
    });
    return pad;
  });
}
