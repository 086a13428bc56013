import * as Phaser from "phaser";
import { enterRenderer } from "./contender.ts";
import * as scene from "./scene.ts";

document.querySelector("canvas")!.remove();
const stage = await new Promise<Phaser.Scene>((resolve) =>
  new Phaser.Game({
    type: Phaser.WEBGL,
    width: scene.WIDTH,
    height: scene.HEIGHT,
    banner: false,
    audio: { noAudio: true },
    // Its shader loops to this limit, so exactly enough is its best case.
    render: { maxLights: scene.lights.length, antialiasGL: false },
    scene: {
      create() {
        resolve(this as Phaser.Scene);
      },
    },
  })
);
const { game } = stage;
game.loop.stop();

function addTexture(
  key: string,
  { albedo, normals }: typeof scene.floor,
  width?: number,
  height?: number,
) {
  const [paint, relief] = [albedo, normals].map((image) => scene.toCanvas(image, width, height));
  stage.textures.addCanvas(key, paint)!.setDataSource(relief);
}
addTexture("floor", scene.floor, scene.FLOOR_WIDTH, scene.FLOOR_HEIGHT);
addTexture("ball", scene.ball);
stage.add.image(scene.WIDTH / 2, scene.HEIGHT / 2, "floor").setLighting(true);
const balls = scene.sprites.map(() => stage.add.image(0, 0, "ball").setLighting(true));

const pack = (color: number[]) => color.reduce((bits, channel) => bits << 8 | channel * 255, 0);
stage.lights.enable().setAmbientColor(pack([scene.AMBIENT, scene.AMBIENT, scene.AMBIENT]));
const lights = scene.lights.map(({ color }) =>
  stage.lights.addLight(
    0,
    0,
    scene.LIGHT_RADIUS,
    pack(color),
    scene.intensity,
    scene.LIGHT_RADIUS / 3,
  )
);

enterRenderer((game.renderer as Phaser.Renderer.WebGL.WebGLRenderer).gl, (frame) => {
  stage.cameras.main.centerOn(scene.cameraX(frame), scene.cameraY(frame));
  scene.sprites.forEach((sprite, index) => {
    balls[index].setPosition(scene.spriteX(sprite, frame), scene.spriteY(sprite, frame));
  });
  scene.lights.forEach((light, index) => {
    lights[index].setPosition(scene.lightX(light, frame), scene.lightY(light, frame));
  });
  game.step(frame * 1000 / 60, 1000 / 60);
});
