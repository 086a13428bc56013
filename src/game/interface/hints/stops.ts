import {
  type ArenaState,
  dependsOn,
  isInPlay,
  isWarded,
  isWithin,
  isWorking,
  type Job,
  openJobs,
  type Piece,
  type PieceKind,
  type Recording,
  spanAt,
  standsReady,
  type Stop,
  TICKS_PER_SECOND,
} from "../../../raid/mod.ts";
import { type Hint, hint, press } from "./hint.ts";

/** A miss is pointed out for this long, which leaves time to undo it by going back 5 s. */
const MISS_TICKS = 2 * TICKS_PER_SECOND;
/** Stations are left out, because naming a missed bet would give the wheel away. */
const MISSABLE: readonly PieceKind[] = ["lantern", "mirror", "brazier"];

/** Says that the hero is right, when nothing shows it because the rest is up to a later take. */
export function inPlaceHint({ state, hero }: Recording, stop: Stop | undefined): Hint | undefined {
  const piece = stop?.piece;
  if (!piece || !isInPlay(piece, state.tick) || !isWarded(state)) return undefined;
  if (piece.kind === "flame" || state.pieces[piece.index].on && piece.holdTicks > 0) {
    return undefined;
  }
  if (!isWorking(state, hero, piece) && !standsReady(state, stop, [hero])) return undefined;
  const wards = heldWards(state, stop);
  const other = openJobs(state).find(({ stops }) =>
    stops.some((each) => each.piece && wards.some((ward) => dependsOn(ward, each)))
  );
  return other &&
    hint`Good: you are in place for ${piece.name}. The ward also needs the ${other.name}, in a later take.`;
}

/** Says that one of the job's pieces has just left play without ever coming on. */
export function missedHint({ state, hero }: Recording, job: Job): Hint | undefined {
  const { tick, pieces } = state;
  const missed = job.stops.find((stop) => {
    const { piece } = stop;
    // A piece with needs may stay dark through no fault of this take.
    if (!piece || piece.needs.length > 0 || !MISSABLE.includes(piece.kind)) return false;
    const { startTick, endTick } = spanAt(piece, stop.startTick),
      { on, changedAt } = pieces[piece.index];
    return tick >= endTick && tick < endTick + MISS_TICKS && hero.take.start < endTick && !on &&
      changedAt < startTick && heldWards(state, stop).length > 0;
  });
  return missed?.piece &&
    hint`You missed ${missed.piece.name}. ${press("undo", "Back 5 s")} to go back.`;
}

/** Names the piece that the hero should be making for, and says how soon it is wanted. */
export function nextPieceHint({ state: { tick } }: Recording, job: Job): Hint | undefined {
  const stops = job.stops.filter((stop) => isWithin(stop, tick)), { piece } = stops.at(0) ?? {};
  // Where a time has several stops, only the pin knows which one the hero has got to.
  if (!piece || stops.length > 1) return undefined;
  const { startTick, endTick } = spanAt(piece, tick);
  if (tick >= endTick) return undefined;
  if (tick >= startTick) return hint`Now: ${piece.name}.`;
  return hint`Next: ${piece.name}, in ${Math.ceil((startTick - tick) / TICKS_PER_SECOND)} s.`;
}

/** The unbroken wards that a stop is for. */
function heldWards({ encounter, pieces }: ArenaState, stop: Stop): Piece[] {
  return encounter.wards.filter((ward) => pieces[ward.index].health > 0 && dependsOn(ward, stop));
}
