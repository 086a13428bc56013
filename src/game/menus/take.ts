import { button, type Child, choice, el, label, setState, type World } from "../../../mod.ts";
import {
  formatTick,
  isStale,
  type Mirror,
  recruit,
  RECRUIT_COST,
  type Take,
} from "../../raid/mod.ts";
import { changeGuild, copyTake, deleteTake, requireTake, toggleMute } from "../session/edits.ts";
import { freeHeroes } from "../session/heroes.ts";
import { record, rerecord } from "../session/recorder.ts";
import { focusedArena, Session } from "../session/session.ts";
import { Menu } from "../states.ts";
import type { Live } from "../ui/live.ts";
import { classOf } from "../ui/portraits.ts";
import { closeAnd, dialog, section } from "./dialog.ts";

/** Everything that can be done to the selected hero's take. */
export function takeDialog(live: Live): HTMLElement {
  const { world } = live, arena = focusedArena(world);
  const take = requireTake(world, world.resource(Session).heroId), { id, name } = take.hero;
  const from = Math.min(arena.state.tick, take.end);
  return dialog(
    live,
    `${name}'s take`,
    "medium",
    el("p.muted", `It runs to ${formatTick(take.end)}. Every change here can be undone.`),
    isStale(take, arena.encounter) && el("p.bad", "The level has changed since it was recorded."),
    el(
      "div.row",
      button(`Re-record from ${formatTick(from)}`, closeAnd(rerecord), { class: "primary" }),
      button("Retake", closeAnd(record)),
      button(take.muted ? "Unmute" : "Mute", closeAnd((world) => toggleMute(world, id))),
      button("Delete", closeAnd((world) => deleteTake(world, id))),
    ),
    section("Copy it", copyForm(world, take)),
  );
}

function copyForm(world: World, take: Take): Child {
  const arena = focusedArena(world), session = world.resource(Session), { classId } = take.hero;
  const className = classOf(world, classId)?.name ?? classId;
  const isPeer = ({ id, classId: other }: Take["hero"]) => other === classId && id !== take.hero.id;
  const targets = [
    ...freeHeroes(world, arena).filter(isPeer).map((hero) => ({ value: hero, label: hero.name })),
    { value: undefined, label: `A new ${className} (${RECRUIT_COST} embers)` },
    ...arena.takes.map(({ hero }) => hero).filter(isPeer)
      .map((hero) => ({ value: hero, label: `${hero.name}, replacing their take` })),
  ];
  let target = targets[0].value, mirror: Mirror | undefined;
  const copy = (world: World) => {
    if (!target && changeGuild(world, (guild) => recruit(guild, classId))) {
      target = session.guild.heroes.at(-1);
    }
    if (target && copyTake(world, take, target, mirror)) setState(world, Menu.None);
  };
  return [
    label(`Another ${className} can play the same moves.`),
    choice({ label: "To", value: target, options: targets, onChange: (hero) => target = hero }),
    choice<Mirror | undefined>({
      label: "Mirrored",
      value: mirror,
      options: [
        { value: undefined, label: "No" },
        { value: "left-right", label: "Left to right" },
        { value: "top-bottom", label: "Top to bottom" },
      ],
      onChange: (value) => mirror = value,
    }),
    el("div.row", button("Copy", copy)),
  ];
}
