import {
  AmbientLight,
  Camera,
  HeroLight,
  Quality,
  Telegraph,
  Time,
  Transform,
  Viewport,
  type World,
} from "../../../../mod.ts";
import { TILE } from "../../../game/arenas/mod.ts";
import { SMALLEST_PATTERNED_TILE } from "../../../lighting/signals/mark_patterns.ts";
import { DAMAGE_TYPES, type DamageType } from "../../../raid/mod.ts";
import { type Point, Sight } from "../eyes/sight.ts";
import type { Legend } from "../eyes/signal_reader.ts";
import { type Cutout, cutOut, Template } from "../eyes/template.ts";
import { type Pixels, type Vision, VISIONS } from "../eyes/vision.ts";
import type { Studio } from "./studio.ts";

/** Far from every arena, so that nothing of the game is in the picture. */
const BACKSTAGE = -20_000;
/** Pixels between specimens, and how many go in a row. */
const SPACING = 160, ACROSS = 7;
const BADGE_REACH = 12;

/** The legends learnt so far, by the window's width and the zoom. */
const learnt = new Map<string, Legends>();

/** Each kind of eyes learns the signals as they look to it. */
export type Legends = ReadonlyMap<Vision, Legend>;

/**
 * Shows the reader each signal once, alone on a card at the present zoom, as a manual would. It is
 * all that the reader is ever told about them.
 */
export function learnLegends(studio: Studio): Legends {
  const { width, zoom } = studio.world.resource(Viewport), key = `${width} ${zoom}`;
  if (!learnt.has(key)) learnt.set(key, study(studio));
  return learnt.get(key)!;
}

function study(studio: Studio): Legends {
  studio.use("emergency");
  const { world } = studio, { zoom } = world.resource(Viewport);
  const start = world.resource(Time).elapsed - 0.5;
  const specimens: { place: Transform; look: object }[] = [];
  const exhibit = (look: object): Transform => {
    const column = specimens.length % ACROSS - (ACROSS - 1) / 2;
    const row = Math.floor(specimens.length / ACROSS) - 0.5;
    const [x, y] = [column, row].map((cell) => BACKSTAGE + cell * SPACING / zoom);
    specimens.push({ place: new Transform({ x, y }), look });
    return specimens.at(-1)!.place;
  };
  const tiles = { columns: 3, tileSize: TILE, mask: new Uint8Array(9).fill(1) };
  const byType = (telegraph: (damage: DamageType) => Telegraph) =>
    DAMAGE_TYPES.map((damage) => [damage, exhibit(telegraph(damage))] as const);
  const areas = byType((damage) =>
    new Telegraph({ damage, start, tiles, shape: { kind: "tiles" } })
  );
  const strikes = byType((damage) => new Telegraph({ damage, start, intent: "endure" }));
  const dying = exhibit(new HeroLight({ health: 0.1 }));
  const selected = exhibit(new HeroLight({ selected: true }));

  const entities = specimens.map(({ place, look }) => world.spawn(place, look));
  const [onBlack, toScreen] = photographCard(studio, 0), [onWhite] = photographCard(studio, 1);
  entities.forEach((entity) => world.despawn(entity));
  studio.settle();

  const patterned = TILE * zoom >= SMALLEST_PATTERNED_TILE;
  return new Map(VISIONS.map((vision) => {
    const cutout = cutOut(new Sight(onBlack, vision), new Sight(onWhite, vision));
    const whole = (place: Point): Template => new Template(cutout, toScreen(place), SPACING / 3);
    const middle = ({ x, y }: Point): Template =>
      new Template(cutout, toScreen({ x: x + 1.5 * TILE, y: y + 1.5 * TILE }), TILE * zoom / 2);
    return [vision, {
      emblems: new Map(patterned ? areas.map(([type, place]) => [type, middle(place)]) : []),
      badges: new Map(strikes.map(([type, place]) => [type, lowestPart(cutout, toScreen(place))])),
      heart: whole(dying),
      selection: whole(selected),
    }];
  }));
}

function photographCard(studio: Studio, grey: number): [Pixels, (place: Point) => Point] {
  const { world } = studio, { overrides } = world.resource(Quality), before = { ...overrides };
  const [camera] = cameraOf(world), { clearColor } = camera;
  const lamp = world.spawn(new AmbientLight({ intensity: 1 }));
  const goBackstage = (): void =>
    void Object.assign(cameraOf(world)[1], { x: BACKSTAGE, y: BACKSTAGE });
  camera.clearColor = [grey, grey, grey];
  overrides.lights = 0;
  const pixels = studio.meddling(goBackstage, () => studio.shoot());
  const viewport = Object.assign(new Viewport(), world.resource(Viewport));
  camera.clearColor = clearColor;
  delete overrides.lights;
  Object.assign(overrides, before);
  world.despawn(lamp);
  return [pixels, ({ x, y }) => viewport.toScreen(x, y)];
}

function cameraOf(world: World): [Camera, Transform] {
  const found: [Camera, Transform][] = [];
  world.query(Camera, Transform).each((camera, place) => void found.push([camera, place]));
  return found[0];
}

/** The badge, which hangs clear of its ring. */
function lowestPart(cutout: Cutout, ring: Point): Template {
  const { luminance, width } = cutout, x = Math.floor(ring.x);
  let bottom = Math.floor(ring.y + SPACING / 2);
  const isMarked = (y: number): boolean =>
    luminance.subarray(y * width + x - BADGE_REACH, y * width + x + BADGE_REACH)
      .some((level) => level >= 0);
  while (bottom > ring.y && !isMarked(bottom)) bottom--;
  let top = bottom;
  while (top > ring.y && isMarked(top - 1)) top--;
  return new Template(cutout, { x, y: (top + bottom) / 2 }, (bottom - top) / 2 + 1);
}
