import { Time, type World } from "../../../mod.ts";
import { Refusal } from "../../raid/mod.ts";
import { SoundCue } from "./sound_cue.ts";

const SHOWN_SECONDS = 4;

/** Resource: a short-lived message, shown in the hint line or at the foot of a dialog. */
export class Message {
  text = "";
  tone: "good" | "bad" = "good";
  /** When it disappears, in seconds of real time. */
  until = 0;
}

export function say(world: World, text: string, tone: Message["tone"] = "good"): void {
  const until = world.resource(Time).realElapsed + SHOWN_SECONDS;
  Object.assign(world.resource(Message), { text, tone, until });
}

/** The message that is showing now, or "". */
export function messageText(world: World): string {
  const { text, until } = world.resource(Message);
  return world.resource(Time).realElapsed < until ? text : "";
}

/** Runs something that the rules may refuse, and tells the player if they do. */
export function attempt(world: World, action: () => void): boolean {
  try {
    action();
    return true;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    say(world, error.message, "bad");
    world.send(new SoundCue("denied"));
    return false;
  }
}
