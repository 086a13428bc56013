import { App, AssetServer, button, defaultPlugins, Ease, Music } from "@ghostlight/engine";
import { pageStylePlugin, panel, PlaySound, PointLight, Score } from "@ghostlight/engine";
import { SoundBank, Startup, toggle, Tween, tweenPlugin, UiNode } from "@ghostlight/engine";
import type { World } from "@ghostlight/engine";
import { sceneryPlugin, spawnFloor, spawnProp } from "./shared/scenery.ts";

function concertPlugin(app: App): void {
  app.addSystems(Startup, spawnScene);
}

function spawnScene(world: World): void {
  spawnFloor(world, "sprites/sanctum/floor.svg");
  const lamp = new PointLight({ color: [1, 0.85, 0.6], intensity: 3, range: 260 });
  spawnProp(world, "sprites/sanctum/organ.svg", { x: 0, y: -88 }, lamp);
  for (const x of [-150, 150]) {
    spawnProp(
      world,
      "sprites/sanctum/statue.svg",
      { x, y: 10 },
      new PointLight({ color: [0.5, 0.7, 1], intensity: 3, range: 130 }),
    );
  }

  // Both files are text: a bank of synthesised sounds, and a score.
  const assets = world.resource(AssetServer);
  const bank = assets.load(SoundBank, "audio/game.sounds.jsonc");
  const score = assets.load(Score, "audio/sanctum.music.jsonc");
  const player = world.spawn();
  const setMusic = (on: boolean) =>
    on ? world.insert(player, new Music(score)) : world.remove(player, Music);
  const play = (name: string) => {
    if (bank.value) world.send(new PlaySound(bank.value.get(name)));
    lamp.intensity = 7;
    world.insert(player, new Tween().to(lamp, { intensity: 3 }, 0.8, Ease.outCubic));
  };
  const menu = panel(
    { label: "Sounds", menu: true },
    button("Heal", () => play("heal")),
    button("Victory", () => play("victory")),
    toggle({ label: "Music", value: false, onChange: setMusic }),
  );
  world.spawn(new UiNode(menu));
}

const canvas = document.querySelector("canvas");
new App().addPlugins(
  pageStylePlugin,
  defaultPlugins({ canvas }),
  tweenPlugin,
  sceneryPlugin,
  concertPlugin,
).run();
