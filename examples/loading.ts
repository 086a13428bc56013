import { App, assetCollection, defaultPlugins, defineStates } from "@ghostlight/engine";
import { folderField, imageField, inState, loaded, LoadingProgress } from "@ghostlight/engine";
import { loadingState, OnEnter, pageStylePlugin, panel, PointLight } from "@ghostlight/engine";
import { progressBar, setProgress, Sprite, SpriteImage, StateScoped } from "@ghostlight/engine";
import { Transform, UiNode, Update, vec2, type World } from "@ghostlight/engine";
import { sceneryPlugin, spawnFloor, spawnProp } from "./shared/scenery.ts";

function loadingPlugin(app: App): void {
  app.initState(Screen.Loading);
  loadingState(app, Screen.Loading).load(Art).continueTo(Screen.Ready);
  app.addSystems(OnEnter(Screen.Loading), spawnBar);
  app.addSystems(Update, fillBar, { runIf: inState(Screen.Loading) });
  app.addSystems(OnEnter(Screen.Ready), spawnGuild);
}

const Screen = defineStates("Screen", ["Loading", "Ready"]);

/** This resource exists only once all its files have loaded. */
class Art extends assetCollection({
  ring: imageField("sprites/guild-house/ring.svg"),
  heroes: folderField(SpriteImage, "sprites/heroes", { density: 4 }),
}) {}

class Bar {
  readonly element = progressBar("Loading");
}

function spawnBar(world: World): void {
  const bar = new Bar();
  world.spawn(
    bar,
    new UiNode(panel({ label: "Loading" }, bar.element)),
    new StateScoped(Screen.Loading),
  );
}

function fillBar(world: World): void {
  world.query(Bar).each(({ element }) =>
    setProgress(element, world.resource(LoadingProgress).fraction)
  );
}

function spawnGuild(world: World): void {
  const { ring, heroes } = world.resource(Art);
  spawnFloor(world, "sprites/guild-house/floor.svg");
  world.spawn(new Sprite({ image: ring, backdrop: true }), new Transform({ z: 1 }));
  spawnProp(
    world,
    "sprites/guild-house/post.svg",
    { x: 0, y: 0 },
    new PointLight({ color: [1, 0.95, 0.75], intensity: 4, range: 230 }),
  );
  [...loaded(heroes).values()].forEach((image, index, { length }) => {
    const at = vec2.fromAngle(index / length * 2 * Math.PI, 85);
    world.spawn(
      new Sprite({ image, flipX: at.x > 0 }),
      new Transform({ ...at, scaleX: 1.4, scaleY: 1.4 }),
    );
  });
}

const canvas = document.querySelector("canvas");
new App().addPlugins(pageStylePlugin, defaultPlugins({ canvas }), sceneryPlugin, loadingPlugin)
  .run();
