import { assertEquals, assertGreater, assertLess } from "@std/assert";
import {
  launchBrowser,
  type Picture,
  screenshot,
  serveRelease,
} from "../../../src/tools/browser/mod.ts";
import { hideFloatTargets } from "../../../src/tools/legibility/check_tab.ts";
import { Player } from "../game/player.ts";

declare global {
  var loser: WEBGL_lose_context;
}

/** The canvas alone, as it is with no time passing. */
async function picture(player: Player): Promise<Picture> {
  for (let frame = 0; frame < 3; frame++) await player.frame(0);
  return await player.canvas();
}

function differingBytes(a: Picture, b: Picture): number {
  assertEquals([a.width, a.height], [b.width, b.height]);
  return a.data.filter((byte, at) => byte !== b.data[at]).length;
}

const brightness = (picture: Picture) => Math.max(...picture.mean());

function switchContext(player: Player, action: "loseContext" | "restoreContext") {
  return player.page.evaluate((action) => {
    const canvas = document.querySelector("canvas")!;
    globalThis.loser ??= canvas.getContext("webgl2")!.getExtension("WEBGL_lose_context")!;
    const event = action === "loseContext" ? "webglcontextlost" : "webglcontextrestored";
    // A context may be restored only once its loss has been dispatched in full.
    const happened = new Promise((done) =>
      canvas.addEventListener(event, () => setTimeout(done), { once: true })
    );
    loser[action]();
    return happened;
  }, action);
}

function setHidden(player: Player, hidden: boolean) {
  return player.page.evaluate((value) => {
    Object.defineProperty(document, "hidden", { value, configurable: true });
    Object.defineProperty(document, "visibilityState", {
      value: value ? "hidden" : "visible",
      configurable: true,
    });
    document.dispatchEvent(new Event("visibilitychange"));
  }, hidden);
}

Deno.test("the release survives what displays and drivers do", async (t) => {
  await using browser = await launchBrowser();
  await using host = await serveRelease();
  const url = `${host.url}?arena=crucible&quality=medium`;
  await using player = await Player.open(browser, url);
  await player.reach("raid");
  await player.recordTake();
  const lanes = await player.lanes();
  await player.press("KeyJ", "KeyR", "KeyR", "KeyD", "KeyD");
  const before = await picture(player);
  assertGreater(brightness(before), 15);

  await t.step(
    "a context lost mid-recording, again and again, returns the same picture",
    async () => {
      for (let loss = 0; loss < 3; loss++) {
        await switchContext(player, "loseContext");
        await player.frame(0);
        await switchContext(player, "restoreContext");
        assertEquals(differingBytes(await picture(player), before), 0);
      }
    },
  );

  await t.step("so does a canvas resized to nothing and back", async () => {
    for (const display of ["none", ""]) {
      await player.page.evaluate(
        (display) => document.querySelector("canvas")!.style.display = display,
        display,
      );
      await screenshot(player.page);
      await player.frame(0);
    }
    assertEquals(differingBytes(await picture(player), before), 0);
  });

  await t.step("ten minutes in a hidden tab do not move the recording on", async () => {
    await setHidden(player, true);
    await setHidden(player, false);
    await player.frame(600);
    assertEquals(differingBytes(await picture(player), before), 0);
  });

  await t.step("a new pixel ratio gets a canvas to match, showing the same", async () => {
    const devtools = await player.page.context().newCDPSession(player.page);
    const metrics = { ...player.page.viewportSize()!, deviceScaleFactor: 1, mobile: false };
    await devtools.send("Emulation.setDeviceMetricsOverride", metrics);
    await player.until(
      () =>
        player.page.evaluate(
          (width) => document.querySelector("canvas")!.width === width,
          metrics.width,
        ),
      "a denser canvas",
    );
    assertLess(Math.abs(brightness(await picture(player)) - brightness(before)), 3);
  });

  await t.step("and neither take is lost", async () => {
    assertEquals(lanes.length, 1);
    await player.press("KeyF");
    assertEquals((await player.lanes()).length, 2);
    assertEquals(player.errors, []);
  });

  await t.step("with no float targets and no audio device, it plays", async () => {
    await using poor = await Player.open(browser, url, {
      prepare: (page) =>
        Promise.all([
          page.addInitScript(hideFloatTargets),
          page.addInitScript(() => {
            globalThis.AudioContext = function () {
              throw new DOMException("No audio device", "NotSupportedError");
            } as unknown as typeof AudioContext;
          }),
        ]),
    });
    await poor.reach("raid");
    await poor.recordTake();
    assertEquals(await poor.lanes(), lanes);
    assertLess(Math.abs(brightness(await picture(poor)) - brightness(before)), 8);
    assertEquals(poor.errors, []);
  });
});
