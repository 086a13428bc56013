import { inSight } from "../encounter/sight.ts";
import { COLUMNS, isSolid, type TilePosition, tilesWhere } from "../grid.ts";
import { CYCLE_SECONDS } from "../time.ts";
import { type Report, reportUnder } from "./fields.ts";
import type { JobSpec } from "./job.ts";
import type { Level } from "./level.ts";
import type { NeedNames, PieceKind, PieceSpec, PlaceName } from "./piece.ts";

/** The keys that only some kinds of piece take. */
const KINDS_WITH = {
  radius: ["station", "mirror", "lamp", "link"],
  warms: ["station", "mirror", "lantern"],
  to: ["beam", "link"],
  via: ["beam"],
  burns: ["flame"],
  health: ["shade"],
  damage: ["shade"],
  share: ["ward"],
} as const satisfies Partial<Record<keyof PieceSpec, PieceKind[]>>;

const REQUIRED: Partial<Record<PieceKind, keyof PieceSpec>> = {
  beam: "via",
  flame: "burns",
  lamp: "radius",
  link: "radius",
  shade: "health",
  ward: "share",
};

/** Kinds that a hero must be able to walk on to. */
const UNDERFOOT: readonly PieceKind[] = ["station", "mirror", "flame", "brazier"];

/** Reports what is wrong with a level's phases, pieces and jobs, and with what names them. */
export function checkPieces(level: Level, report: Report): void {
  const { phases, pieces, jobs, attacks } = level;
  for (const key of ["phases", "pieces", "jobs"] as const) {
    if (level.version < 2 && level[key].length > 0) report(`"${key}" needs "version": 2`, key);
    level[key].forEach(({ id }, i) => {
      const isTaken = id === "boss" || level[key].findIndex((other) => other.id === id) < i;
      if (isTaken) report(`the id "${id}" is already taken`, key, i, "id");
    });
  }
  phases.forEach(({ at, seconds }, i) => {
    if (at + seconds > CYCLE_SECONDS) report("this phase ends after the cycle", "phases", i);
  });
  pieces.forEach((piece, i) =>
    checkPiece(level, piece, pieces.slice(0, i), reportUnder(report, "pieces", i))
  );
  attacks.forEach(({ unless }, i) =>
    checkNeeds(level, unless, pieces, reportUnder(report, "attacks", i, "unless"))
  );
  jobs.forEach((job, i) => checkJob(level, job, reportUnder(report, "jobs", i)));
  if (level.boss.mends.length > 0 && pieces.some(({ kind }) => kind === "ward")) {
    report("a boss behind wards cannot mend", "boss", "mends");
  }
}

function checkPiece(level: Level, piece: PieceSpec, earlier: PieceSpec[], report: Report): void {
  const { kind, at, path, during } = piece;
  for (const [key, kinds] of Object.entries<readonly PieceKind[]>(KINDS_WITH)) {
    if (key in piece && !kinds.includes(kind)) report(`a ${kind} has no "${key}"`, key);
  }
  const required = REQUIRED[kind];
  if (required && piece[required] === undefined) report(`a ${kind} needs "${required}"`);
  during.forEach((span, i) => {
    if (typeof span !== "string") {
      if (span[0] >= span[1]) report("a piece must come into play before it leaves", "during", i);
    } else if (!level.phases.some(({ id }) => id === span)) {
      report(`no phase has the id "${span}"`, "during", i);
    }
  });
  if (kind === "shade" && during.length > 1) report("a shade walks its path once", "during");
  checkNeeds(level, piece.needs, earlier, reportUnder(report, "needs"));
  checkPlace(level, at, earlier, reportUnder(report, "at"));
  if (piece.to) checkPlace(level, piece.to, earlier, reportUnder(report, "to"));
  if (path.length > 0 && typeof at === "string") report(`a path needs a tile in "at"`, "path");
  if (UNDERFOOT.includes(kind) && typeof at !== "string") {
    checkFloor(level, at, reportUnder(report, "at"));
    path.forEach((tile, i) => checkFloor(level, tile, reportUnder(report, "path", i)));
  }
  if (piece.via) checkMirrors(level, piece, earlier, reportUnder(report, "via"));
}

/**
 * Checks that no wall stands between two fixed points of a beam, since beams ignore walls in play.
 */
function checkMirrors(level: Level, beam: PieceSpec, earlier: PieceSpec[], report: Report): void {
  const walls = tilesWhere((x, y) => isSolid(level.map[y][x])).mask;
  let from = beam.at;
  beam.via?.forEach((id, i) => {
    const mirror = findPiece(level, id, earlier, reportUnder(report, i));
    if (!mirror) return;
    if (mirror.kind !== "mirror") report(`"${id}" is a ${mirror.kind}, not a mirror`, i);
    const to = mirror.at;
    if (typeof from !== "string" && typeof to !== "string" && !inSight(walls, from, ...to)) {
      report(`a wall or a prop stands between [${from.join(", ")}] and "${id}"`, i);
    }
    from = to;
  });
}

function checkJob(level: Level, job: JobSpec, report: Report): void {
  const { entry, route } = job;
  if (job.mirrors !== undefined) checkMirrored(level, job, reportUnder(report, "mirrors"));
  if (!level.entries.some(([x, y]) => x === entry[0] && y === entry[1])) {
    report(`expected one of the level's "entries"`, "entry");
  }
  if (route[0].at === undefined) report(`the first stop needs "at"`, "route", 0);
  let latest = 0;
  route.forEach(({ at = latest, go, for: purpose }, i) => {
    if (at < latest) report(`expected a time from ${latest} s on`, "route", i, "at");
    latest = at;
    checkPlace(level, go, level.pieces, reportUnder(report, "route", i, "go"));
    if (typeof go !== "string") checkFloor(level, go, reportUnder(report, "route", i, "go"));
    if (purpose === undefined) return;
    const piece = findPiece(level, purpose, level.pieces, reportUnder(report, "route", i, "for"));
    if (piece && piece.kind !== "link" && piece.kind !== "flame") {
      report(`expected a link or a flame, but "${purpose}" is a ${piece.kind}`, "route", i, "for");
    }
  });
}

function checkMirrored({ jobs }: Level, job: JobSpec, report: Report): void {
  const source = jobs.slice(0, jobs.indexOf(job)).find(({ id }) => id === job.mirrors);
  if (!source) return report(`no earlier job has the id "${job.mirrors}"`);
  if (source.class !== job.class) report(`"${source.id}" is for another class`);
  const mirrored = [COLUMNS - 1 - source.entry[0], source.entry[1]];
  if (mirrored.join() !== job.entry.join()) {
    report(
      `a mirrored "${source.id}" comes in at [${mirrored.join(", ")}], not at this job's entry`,
    );
  }
}

function checkNeeds(level: Level, needs: NeedNames, among: PieceSpec[], report: Report): void {
  needs.forEach((need, i) => {
    for (const id of [need].flat()) findPiece(level, id, among, reportUnder(report, i));
  });
}

function checkPlace(level: Level, place: PlaceName, among: PieceSpec[], report: Report): void {
  if (typeof place === "string" && place !== "boss") findPiece(level, place, among, report);
}

/** Reports a tile that is a wall or a prop. */
export function checkFloor({ map }: Level, [x, y]: TilePosition, report: Report): void {
  if (isSolid(map[y][x])) report(`expected floor, but [${x}, ${y}] is "${map[y][x]}"`);
}

/** A piece may name only those listed before it, which rules out circles. */
function findPiece(
  level: Level,
  id: string,
  among: PieceSpec[],
  report: Report,
): PieceSpec | undefined {
  const piece = among.find((each) => each.id === id);
  if (piece) return piece;
  report(
    level.pieces.some((each) => each.id === id)
      ? `"${id}" must be listed before a piece that names it`
      : `no piece has the id "${id}"`,
  );
}
