import { assertAlmostEquals, assertEquals, assertGreater, assertLess } from "@std/assert";
import { launchBrowser, openTab, serveModule } from "../../../src/tools/browser/mod.ts";
import { on } from "./on_stage.ts";

/** Dither may lift black by one step. */
const BLACK = 2;

Deno.test("shadows, highlights and panning, judged by their pixels", async (t) => {
  await using browser = await launchBrowser();
  await using host = await serveModule(new URL("./stage.ts", import.meta.url));
  await using tab = await openTab(browser, host.url, { viewport: { width: 320, height: 240 } });

  await t.step("a penumbra widens with the distance from its occluder", async () => {
    const [near, far] = await on(tab, (s) => {
      s.put(
        { x: -150 },
        new s.PointLight({
          range: 2000,
          height: 900,
          intensity: 0.5,
          sourceRadius: 10,
          shadows: true,
        }),
      );
      s.put({ x: -60, y: 100 }, s.Occluder.box(20, 200));
      return [-40, 150].map((x) => {
        const reds = s.look(...Array.from({ length: 120 }, (_, y): [number, number] => [x, y - 60]))
          .map(([red]) => red);
        return reds.filter((red) => red > 15 && red < reds[0] - 6).length;
      });
    });
    // The source is 20 wide and 100 before the corner, so 200 beyond the corner it is 40 wide.
    assertLess(near, 5);
    assertAlmostEquals(far, 34, 8);
  });

  await t.step("a low occluder's shadow ends, sooner under a higher light", async () => {
    const shaded = await on(
      tab,
      (s) =>
        [s.Occluder.box(20, 20), s.Occluder.circle(10)].flatMap((occluder) =>
          [40, 80, 20].map((height) => {
            s.reset();
            s.put(
              { x: -100 },
              new s.PointLight({ range: 900, height, intensity: 2, shadows: true }),
            );
            s.put({ x: -50 }, occluder.with({ height: 20 }));
            return s.look([-36, 0], [-10, 0], [40, 0]).map(([red]) => Number(red < 150)).join("");
          })
        ),
    );
    assertEquals(shaded, ["110", "100", "111", "110", "100", "111"]);
  });

  await t.step("a line light casts a shadow", async () => {
    const [behind, beside] = await on(tab, (s) => {
      s.put({ y: -60 }, new s.LineLight({ length: 280, range: 300, shadows: true }));
      s.put({ x: 80 }, s.Occluder.box(60, 10));
      return s.look([80, 25], [-80, 25]).map(([red]) => red);
    });
    assertEquals([behind < BLACK, beside > 150], [true, true]);
  });

  await t.step("a figure is not shadowed by its own occluder, but is by another", async () => {
    const lit = await on(tab, (s) =>
      ["own", "child", "other"].map((whose) => {
        s.reset();
        s.put({ y: 100 }, new s.PointLight({ range: 400, shadows: true }));
        const figure = new s.Sprite({ width: 20, height: 60, anchorY: 0.9 }),
          feet = s.Occluder.circle(8);
        s.put({ y: 40 }, figure, ...whose === "own" ? [feet] : []);
        const [, parent] = s.world.query(s.Sprite).single();
        if (whose === "child") s.put({}, feet, new s.ChildOf(parent));
        if (whose === "other") s.put({ y: 40 }, feet);
        return s.look([0, 5], [0, -40]).map(([red]) => red > 100);
      }));
    assertEquals(lit, [[true, false], [true, false], [false, false]]);
  });

  await t.step("a wall of separate boxes has no teeth, and no fringe behind it", async () => {
    const { unlike, behind } = await on(tab, (s) => {
      const draw = (...boxes: [x: number, width: number][]) => {
        s.reset();
        s.put({ x: -150, y: -30 }, new s.PointLight({ range: 900, shadows: true }));
        for (const [x, width] of boxes) s.put({ x }, s.Occluder.box(width, 16));
        return s.pixels();
      };
      const whole = draw([0, 240]);
      const pieces = draw([-112, 16], [-92, 24], [-58, 44], [0, 72], [44, 16], [86, 68]);
      const along = Array.from({ length: 200 }, (_, x): [number, number] => [x - 90, 10]);
      return {
        unlike: whole.filter((byte, at) =>
          at % 4 === 0 && Math.abs(byte ** 2 - pieces[at] ** 2) > 0.03 * 255 ** 2
        ).length,
        behind: Math.max(...s.look(...along).flat()),
      };
    });
    assertEquals(unlike, 0);
    assertLess(behind, BLACK);
  });

  await t.step(
    "a light in a wall shines out as far as the next, and none leaks between corners",
    async () => {
      const { inWall, ringed } = await on(tab, (s) => {
        s.put({ x: -100 }, new s.PointLight({ range: 400, shadows: true }));
        s.put({ x: -110, y: -110 }, s.Occluder.grid(8, 11, 20, (x) => x === 0 || x === 7));
        const inWall = s.look([-140, 0], [0, 0], [70, 0]).map(([red]) => red > 100);
        s.reset();
        s.put({ x: 10 }, new s.PointLight({ range: 400, shadows: true }));
        s.put(
          { x: -85.5, y: -85.5 },
          s.Occluder.grid(9, 9, 19, (x, y) => Math.abs(x - 4) + Math.abs(y - 4) === 4),
        );
        const round = Array.from(
          { length: 700 },
          (_, i): [number, number] => [105 * Math.cos(i), 105 * Math.sin(i)],
        );
        return { inWall, ringed: Math.max(...s.look(...round).flat()) };
      });
      assertEquals(inWall, [true, true, false]);
      assertLess(ringed, BLACK);
    },
  );

  await t.step(
    "gloss glints only where a surface faces between the light and the eye",
    async () => {
      const [matte, glossy, off] = await on(
        tab,
        (s) =>
          [[0, true], [1, true], [1, false]].map(([gloss, highlights]) => {
            s.reset();
            Object.assign(s.settings, { highlights });
            s.put({ x: 80 }, new s.PointLight({ range: 600, height: 80, intensity: 0.15 }));
            s.put({}, new s.Sprite({ image: s.leaning(177, 128), gloss: Number(gloss) }));
            s.put({ y: 50 }, new s.Sprite({ image: s.leaning(60, 128), gloss: Number(gloss) }));
            return s.look([0, 0], [0, 50]).map(([red]) => red);
          }),
      );
      assertGreater(glossy[0], 1.5 * matte[0]);
      assertAlmostEquals(glossy[1], matte[1], 2);
      assertEquals(off, matte);
    },
  );

  await t.step(
    "a picture reached by panning is the picture drawn whole, and seldom redraws the floor",
    async () => {
      const { worst, redraws } = await on(tab, (s) => {
        const floor = s.painted(512, (x, y) => [x * 37 % 256, y * 11 % 256, (x ^ y) % 256, 255]);
        s.put({}, new s.Sprite({ image: floor, backdrop: true }));
        s.put({ x: 30 }, new s.PointLight({ range: 400 }));
        const mover = s.put({}, new s.Sprite({ image: s.leaning(200, 60), glow: 0.3 }));
        let redraws = 0;
        s.pixels();
        for (let step = 0; step < 40; step++) {
          const { backdropVersion } = s.world.resource(s.Frame);
          s.eye.x += 3, s.eye.y -= 1, mover.x += 2.3;
          s.app.update();
          redraws += s.world.resource(s.Frame).backdropVersion - backdropVersion;
        }
        const panned = s.pixels();
        s.camera.zoom = 2, s.pixels(), s.camera.zoom = 1;
        return {
          redraws,
          worst: s.pixels().map((byte, at) => Math.abs(byte - panned[at])).sort().at(-1)!,
        };
      });
      assertLess(worst, 3);
      assertEquals(redraws, 2);
    },
  );

  await t.step("a material may name a uniform as a pass does", async () => {
    const [[red]] = await on(tab, (s) => {
      const source =
        "uniform vec3 shadows; void material(inout Surface s, vec2 uv, vec2 at) { s.albedo = shadows; }";
      const material = s.defineMaterial("named.frag", source);
      s.put(
        {},
        new s.Sprite({
          width: 20,
          height: 20,
          glow: 0.5,
          material,
          uniforms: { shadows: [1, 0, 0] },
        }),
      );
      return s.look([0, 0]);
    });
    assertGreater(red, 150);
  });
  assertEquals(tab.errors, []);
});
