import {
  AmbientLight,
  Camera,
  type Entity,
  Quality,
  Transform,
  Viewport,
  type World,
} from "../../../../mod.ts";
import { type Point, Sight } from "../eyes/sight.ts";
import { type Cutout, cutOut } from "../eyes/template.ts";
import { type Pixels, type Vision, VISIONS } from "../eyes/vision.ts";
import type { Studio } from "./studio.ts";

/** Far from every arena, so that nothing of the game is in the picture. */
const BACKSTAGE = -20_000;
/** Pixels between specimens, and how many go in a row. */
export const SPACING = 124;
const ACROSS = 9;

/** Specimens laid out on a blank card at the present zoom, as in a manual. */
export class Card {
  readonly #entities: Entity[] = [];

  constructor(readonly studio: Studio) {
    studio.use("ultra");
  }

  /** Adds a specimen in the next free place, and returns that. */
  add(...components: object[]): Transform {
    const { world } = this.studio,
      { zoom } = world.resource(Viewport),
      index = this.#entities.length;
    const [x, y] = [index % ACROSS - (ACROSS - 1) / 2, Math.floor(index / ACROSS) - 1.5]
      .map((cell) => BACKSTAGE + cell * SPACING / zoom);
    const place = new Transform({ x, y });
    this.#entities.push(world.spawn(place, ...components));
    return place;
  }

  /** Takes the picture and clears the card. `learn` is called for each kind of eyes. */
  study<T>(learn: (cutout: Cutout, toScreen: (place: Point) => Point) => T): Map<Vision, T> {
    const { studio } = this;
    const [onBlack, toScreen] = photographCard(studio, 0), [onWhite] = photographCard(studio, 1);
    this.#entities.forEach((entity) => studio.world.despawn(entity));
    studio.settle();
    return new Map(VISIONS.map((vision) => [
      vision,
      learn(cutOut(new Sight(onBlack, vision), new Sight(onWhite, vision)), toScreen),
    ]));
  }
}

function photographCard(studio: Studio, grey: number): [Pixels, (place: Point) => Point] {
  const { world } = studio, { overrides } = world.resource(Quality), before = { ...overrides };
  const [camera] = cameraOf(world), { clearColor } = camera;
  const lamp = world.spawn(new AmbientLight({ intensity: 1 }));
  const goBackstage = (): void =>
    void Object.assign(cameraOf(world)[1], { x: BACKSTAGE, y: BACKSTAGE });
  camera.clearColor = [grey, grey, grey];
  Object.assign(overrides, { lights: 0, bloom: false });
  const pixels = studio.meddling(goBackstage, () => studio.shoot());
  const viewport = Object.assign(new Viewport(), world.resource(Viewport));
  camera.clearColor = clearColor;
  delete overrides.lights;
  delete overrides.bloom;
  Object.assign(overrides, before);
  world.despawn(lamp);
  return [pixels, ({ x, y }) => viewport.toScreen(x, y)];
}

function cameraOf(world: World): [Camera, Transform] {
  const found: [Camera, Transform][] = [];
  world.query(Camera, Transform).each((camera, place) => void found.push([camera, place]));
  return found[0];
}
