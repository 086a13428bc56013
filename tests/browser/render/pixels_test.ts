import { assert, assertAlmostEquals, assertEquals, assertGreater, assertLess } from "@std/assert";
import { launchBrowser, openTab, serveModule, type Tab } from "../../../src/tools/browser/mod.ts";
import { hideFloatTargets } from "../../../src/tools/legibility/check_tab.ts";
import { on } from "./on_stage.ts";

/** Dither may lift black by one step. */
const BLACK = 2;
const linear = (byte: number) => (byte / 255) ** 2;

async function checkLights(t: Deno.TestContext, tab: Tab) {
  await t.step("lights add", async () => {
    const [one, two] = await on(tab, (s) => {
      const add = (color: [number, number, number]) => {
        s.put({}, new s.PointLight({ color, intensity: 0.25 }));
        return s.look([0, 0])[0];
      };
      return [add([1, 0, 0]), add([1, 1, 0])];
    });
    assertAlmostEquals(linear(one[0]), 0.25, 0.025);
    assertAlmostEquals(linear(two[0]), 0.5, 0.04);
    assertAlmostEquals(linear(two[1]), 0.25, 0.025);
    assertLess(two[2], BLACK);
  });

  await t.step(
    "a light falls off to nothing at its range, at any zoom and buffer size",
    async () => {
      const rows = await on(tab, (s) => {
        s.put({ x: 10 }, new s.PointLight({ range: 50, intensity: 0.6 }));
        return [[1, 1, 1], [0.5, 1, 1], [2, 0.5, 1], [1.7, 0.5, 0.5]].map(
          ([zoom, light, render]) => {
            s.camera.zoom = zoom;
            Object.assign(s.settings, { lightScale: light, renderScale: render });
            return s.look([10, 0], [30, 0], [45, 0], [63, 0], [10, -53]).map(([red]) => red);
          },
        );
      });
      for (const [centre, near, far, right, above] of rows) {
        assertAlmostEquals(linear(centre), 0.6, 0.05);
        assert(centre > near && near > far && far > 40, `${[centre, near, far]}`);
        assertLess(Math.max(right, above), BLACK);
      }
    },
  );

  await t.step("a shadow falls behind an occluder, softly, and not on it", async () => {
    const [itself, behind, clear, ...across] = await on(tab, (s) => {
      s.put({ x: -100 }, new s.PointLight({ range: 400, intensity: 0.7, shadows: true }));
      s.put({ x: -50 }, s.Occluder.box(20, 20));
      const edge = Array.from({ length: 30 }, (_, y): [number, number] => [40, 20 + y]);
      return s.look([-45, 0], [40, 0], [40, 60], ...edge).map(([red]) => red);
    });
    assert(itself > 150 && clear > 100, `${[itself, clear]}`);
    assertLess(behind, BLACK);
    assertGreater(across.filter((red) => red > 20 && red < clear - 10).length, 3);
  });
}

Deno.test("the renderer, judged by its pixels", async (t) => {
  await using browser = await launchBrowser();
  await using host = await serveModule(new URL("./stage.ts", import.meta.url));
  const viewport = { width: 320, height: 240 };
  await using tab = await openTab(browser, host.url, { viewport });
  await checkLights(t, tab);

  await t.step("a normal map is shaded from the right side, rotated and flipped", async () => {
    const brightest = await on(tab, (s) => {
      const sides = { right: [60, 0], down: [0, 60], left: [-60, 0], up: [0, -60] };
      const facingRight = s.leaning(230, 128), facingUp = s.leaning(128, 230);
      return [
        [{ image: facingRight }, {}],
        [{ image: facingUp }, {}],
        [{ image: facingRight }, { rotation: Math.PI / 2 }],
        [{ image: facingRight, flipX: true }, {}],
        [{ image: facingUp, flipY: true }, {}],
        [{ image: facingRight }, { scaleX: -1, rotation: Math.PI / 2 }],
      ].map(([sprite, place]) => {
        const lit = Object.entries(sides).map(([side, [x, y]]) => {
          s.reset();
          s.put(place as object, new s.Sprite(sprite as object));
          s.put({ x, y }, new s.PointLight({ range: 200, height: 30, intensity: 0.6 }));
          return { side, red: s.look([0, 0])[0][0] };
        });
        return lit.sort((a, b) => b.red - a.red)[0].side;
      });
    });
    assertEquals(brightest, ["right", "up", "down", "left", "down", "up"]);
  });

  await t.step("the thousandth light shows, for one draw call more than the first", async () => {
    const { last, calls } = await on(tab, (s) => {
      const calls: number[] = [];
      s.look();
      for (let i = 1; i <= 1000; i++) {
        s.put({ x: i === 1 ? 0 : i < 1000 ? -100 : 100 }, new s.PointLight({ range: 8 }));
        if (i === 1 || i === 10 || i === 1000) s.look(), calls.push(s.renderer.stats.drawCalls);
      }
      return { last: s.look([100, 0])[0][0], calls };
    });
    assertGreater(last, 200);
    // The one more is for all the lights that share quads.
    assertEquals(calls.slice(1), [calls[0] + 1, calls[0] + 1]);
  });

  await t.step("lights that share a quad light every pixel as they would alone", async () => {
    const { shared, worst, brightest } = await on(tab, (s) => {
      const draw = (asLines: boolean) => {
        s.reset();
        s.put({ scaleX: 3, scaleY: 3 }, new s.Sprite({ image: s.leaning(200, 90) }));
        for (let i = 0; i < 37; i++) {
          const color = [i % 3 / 2, i % 5 / 4, 1 - i % 2] as const;
          const lamp = { color, range: 30 + i % 7 * 6, height: 8 + i % 4 * 9, intensity: 0.3 };
          // A line this short is a point light that is never grouped.
          const light = asLines
            ? new s.LineLight({ ...lamp, length: 0.001 })
            : new s.PointLight(lamp);
          s.put({ x: 110 * Math.sin(i * 2.4), y: 60 * Math.sin(i * 1.7) + 0.3 }, light);
        }
        return { pixels: s.pixels(), calls: s.renderer.stats.drawCalls };
      };
      const alone = draw(true), grouped = draw(false);
      const gaps = alone.pixels.map((byte, at) => Math.abs(byte - grouped.pixels[at]));
      return {
        shared: grouped.calls - alone.calls,
        worst: gaps.sort().at(-1)!,
        brightest: grouped.pixels.filter((_, at) => at % 4 === 0).sort().at(-1)!,
      };
    });
    assertEquals(shared, 1, "some are lone and some in groups");
    assertGreater(brightest, 100);
    assertLess(worst, 3);
  });

  await t.step("a spot lights its cone, and a line its length", async () => {
    const lit = await on(tab, (s) => {
      s.put({ x: -80, rotation: Math.PI / 2 }, new s.SpotLight({ range: 100 }));
      s.put({ x: 80, rotation: Math.PI / 2 }, new s.LineLight({ range: 20, length: 160 }));
      return s.look([-80, 40], [-80, -40], [-40, 10], [80, -75], [80, 75], [102, 0], [80, 102]);
    });
    assertEquals(lit.map(([red]) => red > 100), [true, false, false, true, true, false, false]);
  });

  await t.step("emission shows in the dark, keeps its hue, and blooms only above 1", async () => {
    const [[dim, besideDim], [bright, besideBright]] = await on(tab, (s) =>
      [1, 6].map((glow) => {
        s.reset();
        s.settings.bloom = true;
        s.put({}, new s.Sprite({ width: 20, height: 20, tint: [1, 0.5, 0], glow }));
        return s.look([0, 0], [16, 0]);
      }));
    assert(
      dim[0] > 200 && besideDim[0] < 12 && besideBright[0] > 60,
      `${[dim, besideDim, besideBright]}`,
    );
    assertAlmostEquals(bright[1] / bright[0], 0.5, 0.02);
  });

  await t.step("a glow coming into view changes no other pixel", async () => {
    const { worst, shown } = await on(tab, (s) => {
      s.put({}, new s.PointLight({ intensity: 2, range: 90 }));
      s.put({ scaleX: 3, scaleY: 3 }, new s.Sprite({ image: s.leaning(200, 90), backdrop: true }));
      const spark = new s.Sprite({ width: 4, height: 4 }), places: [number, number][] = [];
      s.put({ x: 110 }, spark);
      for (let x = -60; x <= 60; x += 3) places.push([x, x / 3]);
      const before = s.look(...places).flat(), dark = s.look([110, 0])[0][0];
      spark.glow = 1;
      const gaps = s.look(...places).flat().map((byte, at) => Math.abs(byte - before[at]));
      return { worst: Math.max(...gaps), shown: s.look([110, 0])[0][0] - dark };
    });
    assertEquals(worst, 0);
    assertGreater(shown, 200);
  });

  await t.step(
    "a repaired frame is the frame drawn whole, and a still one is not drawn",
    async () => {
      const result = await on(tab, (s) => {
        s.put({}, new s.AmbientLight({ intensity: 0.5 }));
        s.put({}, new s.Sprite({ width: 200, height: 90, tint: [0, 1, 0], backdrop: true }));
        const mover = s.put({}, new s.Sprite({ image: s.leaning(200, 60), alpha: 0.5, glow: 1 }));
        for (let step = 0; step < 6; step++) mover.x += 7.3, mover.rotation += 0.4, s.app.update();
        const repaired = s.pixels(), { drawn } = s.renderer.stats;
        s.app.update();
        const skipped = s.renderer.stats.drawn === drawn;
        s.world.resource(s.Shaders).replace({});
        return { same: s.pixels().every((byte, at) => byte === repaired[at]), skipped };
      });
      assertEquals(result, { same: true, skipped: true });
    },
  );

  await t.step(
    "a material swaps live, and a broken one is placed while the last good runs",
    async () => {
      const { colors, faults } = await on(tab, (s) => {
        const paint = (rgb: string) =>
          `uniform float glow;\nvoid material(inout Surface s, vec2 uv, vec2 at) {\n  s.albedo = ${rgb}; s.emission = glow;\n}`;
        const material = s.defineMaterial("paint.frag", paint("vec3(1, 0, 0)"));
        s.put({}, new s.Sprite({ width: 20, height: 20, material, uniforms: { glow: 0.25 } }));
        const shaders = s.world.resource(s.Shaders), colors = s.look([0, 0]);
        const faults = ["vec3(0, 1, 0)", "mauve"].map((rgb) => {
          const faults = shaders.replace({ "paint.frag": paint(rgb) });
          colors.push(...s.look([0, 0]));
          return faults.at(0);
        });
        return { colors, faults };
      });
      assertEquals(colors.map((rgb) => rgb.findIndex((channel) => channel > 100)), [0, 1, 1]);
      const cause = "'mauve' : undeclared identifier";
      assertEquals(faults, [undefined, { file: "paint.frag", line: 3, column: 14, cause }]);
    },
  );
  assertEquals(tab.errors, []);

  await t.step("on a dense display without float targets", async (t) => {
    await using plain = await openTab(browser, host.url, {
      viewport,
      deviceScaleFactor: 1.5,
      prepare: (page) => page.addInitScript(hideFloatTargets),
    });
    await checkLights(t, plain);
    assertEquals(await on(plain, (s) => s.gl.drawingBufferWidth), 480);
    assertEquals(plain.errors, []);
  });
});
