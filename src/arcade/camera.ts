import {
  type App,
  Camera,
  inState,
  OnEnter,
  StateScoped,
  SystemSet,
  Time,
  Transform,
  Update,
  Viewport,
  type World,
} from "../../mod.ts";
import { Body } from "./body.ts";
import { BodiesPlaced } from "./physics.ts";
import { Ship } from "./ship.ts";
import { Cabinet, Stage } from "./states.ts";

export function cameraPlugin(app: App): void {
  app.addSystems(OnEnter(Cabinet.On), spawnCamera);
  app.addSystems(OnEnter(Stage.Menu), recentre);
  app.addSystems(OnEnter(Stage.Playing), recentre);
  app.addSystems(Update, follow, {
    runIf: inState(Cabinet.On),
    after: BodiesPlaced,
    inSet: CameraMoved,
  });
}

export const CameraMoved = new SystemSet("CameraMoved");

/** The view covers this many square units, whatever the window's size and shape. */
const VIEW_AREA = 1200 * 675;
/** The camera aims where the ship will be in this many seconds, to show what is coming. */
const LOOK_AHEAD = 0.55;
/** How quickly it closes the gap, a second. */
const STIFFNESS = 3.5;

/** Marks this game's camera, as the app it is opened in may have others. */
export class Follower {}

function spawnCamera(world: World): void {
  world.spawn(new Follower(), new Camera({ haze: 0.012 }), new StateScoped(Cabinet.On));
}

function recentre(world: World): void {
  const [place] = world.query(Transform).with(Follower).single();
  place.x = place.y = 0;
}

function follow(world: World): void {
  const [camera, place] = world.query(Camera, Transform).with(Follower).single();
  const { width, height } = world.resource(Viewport);
  camera.zoom = Math.sqrt(Math.max(1, width * height) / VIEW_AREA);
  // An exponential, so that the glide is the same at any frame rate.
  const share = 1 - Math.exp(-STIFFNESS * world.resource(Time).delta);
  world.query(Transform, Body).with(Ship).each(({ x, y }, { velocityX, velocityY }) => {
    place.x += (x + velocityX * LOOK_AHEAD - place.x) * share;
    place.y += (y + velocityY * LOOK_AHEAD - place.y) * share;
  });
}
