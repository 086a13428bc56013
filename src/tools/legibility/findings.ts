/** What is measured, and its heading in the report. */
export const MEASURES = {
  tiles: "Tiles",
  types: "Types",
  selected: "Selected",
  dying: "Dying",
  attacks: "Attacks",
  contrast: "Contrast",
  time: "Time",
  first: "First",
  intent: "Out or in",
  threat: "My danger",
  covered: "Covered",
  litTiles: "Light finds",
  litOnly: "Light is right",
  heroes: "Heroes",
  brightness: "From Ultra",
  lights: "Lit",
  dodges: "Hits avoided",
  generalFlash: "General flash",
  redFlash: "Red flash",
} as const;

export type Measure = keyof typeof MEASURES;

/** One measure of one case. */
export interface Finding {
  readonly measure: Measure;
  /** The row of the report that it counts toward, such as a quality level. */
  readonly row: string;
  /** Enough to find the case again: arena, tick and eyes. */
  readonly where: string;
  /** How many things were asked, and a line for each that went wrong. */
  readonly total: number;
  readonly misses: readonly string[];
  /** For a measure that is a figure rather than a count. */
  readonly figure?: number;
}

/** A frame for the contact sheet, or one in which something was missed. */
export interface SavedFrame {
  readonly arena: string;
  readonly caption: string;
  readonly dataUrl: string;
  readonly missed: boolean;
}

/** What a check hands back from the page. */
export interface Results {
  readonly findings: Finding[];
  readonly savedFrames: SavedFrame[];
}

/** The lights that three fights have to share. */
export const LIGHT_BUDGET = 20;

/** The windows that are filmed, in CSS pixels. */
export const SCREENS = {
  "1280×720": { width: 1280, height: 720 },
  "1920×1080": { width: 1920, height: 1080 },
  phone: { width: 844, height: 390 },
} as const;
