import { AssetError, type AssetLoader, assetType, type Fault } from "../../mod.ts";

/** A field of rocks, `width` by `height` world units, with the ship in its middle. */
export interface ArcadeLevel {
  readonly width: number;
  readonly height: number;
  readonly asteroids: number;
  readonly lives: number;
}

export const ArcadeLevelAsset = assetType<ArcadeLevel>("ArcadeLevel");

/** A custom loader is an extension and a function. Hot reload comes with it. */
export const arcadeLevelLoader: AssetLoader<ArcadeLevel> = {
  type: ArcadeLevelAsset,
  extensions: ["bw"],
  load: (_, context) => readLevel(context.text(), context.path),
};

/** What each line of a `.bw` file holds. */
const LINES = [
  { name: "width", least: 100, most: 20_000 },
  { name: "height", least: 100, most: 20_000 },
  { name: "number of asteroids", least: 1, most: 200 },
  { name: "number of lives", least: 1, most: 99 },
];

/** Throws every fault at once, each with its line, for the overlay or the error screen. */
export function readLevel(text: string, file: string): ArcadeLevel {
  const lines = text.trimEnd().split("\n").map((line) => line.trim());
  const faults: Fault[] = [];
  const [width, height, asteroids, lives] = LINES.map(({ name, least, most }, index) => {
    const written = lines[index] ?? "";
    const value = /^\d+$/.test(written) ? Number(written) : NaN;
    if (value >= least && value <= most) return value;
    const found = written ? `"${written.slice(0, 20)}"` : "nothing";
    const cause =
      `expected the ${name}, a whole number from ${least} to ${most}, but found ${found}`;
    faults.push({ file, line: index + 1, column: 1, cause });
    return least;
  });
  if (lines.length > LINES.length) {
    const cause = "expected only four lines: width, height, asteroids and lives";
    faults.push({ file, line: LINES.length + 1, column: 1, cause });
  }
  if (faults.length > 0) throw new AssetError(faults);
  return { width, height, asteroids, lives };
}
