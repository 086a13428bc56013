import type { ArenaState } from "../arena/state.ts";
import type { Needs, Piece } from "../encounter/pieces.ts";

/** A piece at one tick. */
export class PieceState {
  /** For a ward, whether it is down. For a shade, whether it is banished. */
  on = false;
  /** When it last went on or off, or -1. */
  changedAt: number = -1;
  /** For how many ticks in a row it has been worked. */
  workedTicks = 0;
  /** It stays on until this tick with nobody working it. */
  heldUntil = 0;
  /** What is left of a shade, or of the part of the boss's health behind a ward. */
  health: number;
  /** When that reached 0, or -1. */
  endedAt: number = -1;

  /** The piece at tick 0. */
  constructor(readonly piece: Piece) {
    this.health = piece.health;
  }
}

/**
 * Whether each group has a piece that is on.
 *
 * @param state The arena at the present tick.
 * @param needs Groups of pieces.
 */
export function areMet({ pieces }: ArenaState, needs: Needs): boolean {
  for (const group of needs) {
    let isMet = false;
    for (const { index } of group) isMet ||= pieces[index].on;
    if (!isMet) return false;
  }
  return true;
}

/**
 * The ward that blows reach the boss through now: the first that is down and still guards health.
 *
 * @param state The arena at the present tick.
 */
export function openWard({ pieces, encounter }: ArenaState): PieceState | undefined {
  for (const { index } of encounter.wards) {
    if (pieces[index].on && pieces[index].health > 0) return pieces[index];
  }
}

/**
 * Whether the boss's wards, if it has any, stop every blow now.
 *
 * @param state The arena at the present tick.
 */
export function isWarded(state: ArenaState): boolean {
  return state.encounter.wards.length > 0 && !openWard(state);
}
