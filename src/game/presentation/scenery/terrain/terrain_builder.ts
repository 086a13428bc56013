import { AccentLight, ChildOf, Sprite, type SpriteImage, Transform } from "../../../../../mod.ts";
import type { Effect, Entity, Handle, World } from "../../../../../mod.ts";
import type { TileRect } from "../../../../raid/mod.ts";
import { TILE } from "../../../world/arenas/mod.ts";
import type { LightSpec } from "../../../world/themes/fields.ts";
import type { Theme } from "../../../world/themes/theme.ts";
import type { Fittings } from "../../../world/themes/theme_schema.ts";
import type { Edge, TileTest } from "./shapes.ts";

/** A stream of particles that stays in one place, in units from the arena's corner. */
export interface Fixture {
  readonly effect: Handle<Effect>;
  readonly x: number;
  readonly y: number;
}

export const RADIANS = Math.PI / 180;
/** A spot is at full strength over this share of its cone. */
const SPOT_CORE = 0.45;

const DARK_LIGHTS = 0.12;

/** Spawns the parts of an arena that stand still, as children of its root. */
export class TerrainBuilder {
  readonly fixtures: Fixture[] = [];

  constructor(
    readonly world: World,
    readonly root: Entity,
    readonly theme: Theme,
    readonly map: readonly string[],
    /** Whether the theme's own lights are dimmed almost to nothing. */
    readonly dark = false,
  ) {}

  /** A test for the tiles that hold a character. */
  holding(character: string): TileTest {
    return (column, row) => this.map[row]?.[column] === character;
  }

  /** A picture of the theme, with its gloss. */
  picture(path: string): { image: Handle<SpriteImage>; gloss: number } {
    return { image: this.theme.images[path], gloss: this.theme.gloss[path] ?? 0 };
  }

  spawn(...components: object[]): Entity {
    return this.world.spawn(...components, new ChildOf(this.root));
  }

  paint(place: Partial<Transform>, look: Partial<Sprite>): Entity {
    return this.spawn(new Transform(place), new Sprite({ ...look, backdrop: true }));
  }

  /** Lays a strip along the inside of each edge. The picture's top is on the edge. */
  trim(edges: readonly Edge[], z: number, look: Partial<Sprite>): void {
    for (const { from: [column, row], length, turns } of edges) {
      this.paint({ x: column * TILE, y: row * TILE, z, rotation: turns * Math.PI / 2 }, {
        width: length * TILE,
        anchorX: 0,
        anchorY: 0,
        ...look,
      });
    }
  }

  /** Adds the lights and effects of a prop or feature. `signX` and `signY` are -1 to mirror. */
  fit({ lights, effects }: Fittings, rect: TileRect, signX = 1, signY = 1): void {
    const [x, y] = centreOfTiles(rect);
    for (const { offset, direction, phase, ...light } of lights) {
      const angle = direction * RADIANS;
      this.light(x + offset[0] * signX, y + offset[1] * signY, {
        ...light,
        direction: Math.atan2(Math.sin(angle) * signY, Math.cos(angle) * signX) / RADIANS,
        // Copies of one prop must not flicker or sweep in step.
        phase: (phase + rect[0] * 0.37 + rect[1] * 0.61) % 1,
      });
    }
    for (const { effect, offset } of effects) {
      const handle = this.theme.effects[effect];
      this.fixtures.push({ effect: handle, x: x + offset[0] * signX, y: y + offset[1] * signY });
    }
  }

  light(
    x: number,
    y: number,
    spec: LightSpec,
    baked = true,
  ): { transform: Transform; light: AccentLight } {
    const { direction, cone, amount, ...fields } = spec;
    const transform = new Transform({ x, y, rotation: direction * RADIANS });
    const light = new AccentLight({
      ...fields,
      baked,
      intensity: fields.intensity * (this.dark ? DARK_LIGHTS : 1),
      amount: spec.animation === "sweep" ? amount * RADIANS : amount,
      innerAngle: cone / 2 * SPOT_CORE * RADIANS,
      outerAngle: cone / 2 * RADIANS,
    });
    this.spawn(transform, light);
    return { transform, light };
  }
}

/** The middle of some tiles, in world units from the arena's corner. */
export function centreOfTiles([column, row, width, height]: TileRect): [x: number, y: number] {
  return [(column + width / 2) * TILE, (row + height / 2) * TILE];
}
