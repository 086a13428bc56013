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
import { type Point, Sight, Tone } from "../eyes/sight.ts";
import type { Legend } from "../eyes/signal_reader.ts";
import { Template } from "../eyes/template.ts";
import type { Studio } from "./studio.ts";

/** Far from every arena, so that nothing of the game is in the picture. */
const BACKSTAGE = -20_000;
/** Pixels between specimens, and how many go in a row. */
const SPACING = 160, ACROSS = 7;
const BADGE_REACH = 12;
const GREY = [0.45, 0.45, 0.45] as const;

/**
 * Shows the reader each signal once, alone on a grey card at the present zoom, as a manual would.
 * It is all that the reader is ever told about them.
 */
export function learnLegend(studio: Studio): Legend {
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
  const [sight, toScreen] = photographCard(studio);
  entities.forEach((entity) => world.despawn(entity));
  studio.settle();

  const whole = (place: Point): Template => new Template(sight, toScreen(place), SPACING / 3);
  const emblem = ({ x, y }: Point): Template =>
    new Template(sight, toScreen({ x: x + 1.5 * TILE, y: y + 1.5 * TILE }), TILE * zoom / 2);
  const patterned = TILE * zoom >= SMALLEST_PATTERNED_TILE;
  return {
    emblems: new Map(patterned ? areas.map(([type, place]) => [type, emblem(place)]) : []),
    badges: new Map(strikes.map(([type, place]) => [type, lowestPart(sight, toScreen(place))])),
    heart: whole(dying),
    selection: whole(selected),
  };
}

function photographCard(studio: Studio): [Sight, (place: Point) => Point] {
  const { world } = studio, { overrides } = world.resource(Quality), before = { ...overrides };
  const [camera] = cameraOf(world), { clearColor } = camera;
  const lamp = world.spawn(new AmbientLight({ intensity: 1 }));
  const goBackstage = (): void =>
    void Object.assign(cameraOf(world)[1], { x: BACKSTAGE, y: BACKSTAGE });
  camera.clearColor = GREY;
  overrides.lights = 0;
  const sight = new Sight(studio.meddling(goBackstage, () => studio.shoot()));
  const viewport = Object.assign(new Viewport(), world.resource(Viewport));
  camera.clearColor = clearColor;
  delete overrides.lights;
  Object.assign(overrides, before);
  world.despawn(lamp);
  return [sight, ({ x, y }) => viewport.toScreen(x, y)];
}

function cameraOf(world: World): [Camera, Transform] {
  const found: [Camera, Transform][] = [];
  world.query(Camera, Transform).each((camera, place) => void found.push([camera, place]));
  return found[0];
}

/** The badge, which hangs clear of its ring. */
function lowestPart(sight: Sight, ring: Point): Template {
  const { tones, width } = sight, x = Math.floor(ring.x);
  let bottom = Math.floor(ring.y + SPACING / 2);
  const widthAt = (y: number): number =>
    tones.subarray(y * width + x - BADGE_REACH, y * width + x + BADGE_REACH).filter((tone) =>
      tone !== Tone.Middling
    ).length;
  while (widthAt(bottom) === 0) bottom--;
  let top = bottom;
  while (widthAt(top - 1) > 0) top--;
  return new Template(sight, { x, y: (top + bottom) / 2 }, (bottom - top) / 2 + 1);
}
