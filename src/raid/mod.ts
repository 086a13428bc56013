/**
 * The rules of a raid: plain data and deterministic functions, with no engine, DOM or clock.
 *
 * @module
 */

export { COLUMNS, isSolid, ROWS, TILE_COUNT, tileIndex } from "./grid.ts";
export type { Rect, Tile, TileSet } from "./grid.ts";
export { CYCLE_SECONDS, CYCLE_TICKS, formatTick, TICKS_PER_SECOND } from "./time.ts";
export { Refusal } from "./refusal.ts";

export type { Area } from "./content/area.ts";
export { type Attack, type AttackKind, MAX_HEROES } from "./content/attack.ts";
export { checkLevel } from "./content/check_level.ts";
export { checkClasses, classFileSchema } from "./content/classes.ts";
export type { Ability, ClassFile, Effect, EffectKind, HeroClass } from "./content/classes.ts";
export { BLESSINGS, DAMAGE_TYPES, TIERS } from "./content/fields.ts";
export type { Blessing, DamageType, Fault, Schema, Tier } from "./content/fields.ts";
export { type Level, levelSchema, type TierRules } from "./content/level.ts";

export { compileEncounter } from "./encounter/compile.ts";
export { isClosed, isWalkable } from "./encounter/encounter.ts";
export type { Boon, Cast, Encounter, Gate, Stride } from "./encounter/encounter.ts";
export type { Shape } from "./encounter/shapes.ts";

export { bodiesIn, castsShowing, castTiles, strikeTarget } from "./arena/casts.ts";
export { BOSS, type RaidEvent, type RaidEventKind } from "./arena/events.ts";
export { reachesBoss } from "./arena/health.ts";
export { canStep } from "./arena/movement.ts";
export { describeOutcome, type Mark, type Outcome, outcomeOf } from "./arena/outcome.ts";
export { Replay } from "./arena/replay.ts";
export { ArenaState, BossState, hashState, HeroState, Mover } from "./arena/state.ts";
export { stepArena } from "./arena/step.ts";

export { type Mirror, withCopy, withMuted, withoutTake, withTake } from "./takes/edits.ts";
export { type History, NO_HISTORY, redo, remember, undo } from "./takes/history.ts";
export { checkRaid, MAX_NAME_LENGTH, packRaid, type Raid, raidSchema } from "./takes/raid_file.ts";
export { Recording, type RecordingOptions } from "./takes/recording.ts";
export {
  DIRECTIONS,
  FIRST_ABILITY,
  inputAction,
  inputTick,
  isStale,
  packInput,
  STEP_TICKS,
  stepTicks,
} from "./takes/take.ts";
export type { Hero, Take } from "./takes/take.ts";

export {
  campaignOrder,
  claimKill,
  claimLoop,
  clearOf,
  isArenaOpen,
  isTierOpen,
  isVictory,
  type Levels,
  withTier,
} from "./guild/campaign.ts";
export {
  dismiss,
  MAX_GUILD_SIZE,
  nameFor,
  newGuild,
  postOf,
  raidIn,
  recruit,
  RECRUIT_COST,
  rename,
  withRaids,
  withTakes,
} from "./guild/guild.ts";
export type { Clear, Guild } from "./guild/guild.ts";
export { checkGuild, guildSchema, packGuild } from "./guild/guild_file.ts";
