import { assert, assertEquals, assertGreater, assertMatch } from "@std/assert";
import { launchBrowser, screenshot, serveRelease } from "../../../src/tools/browser/mod.ts";
import { violationsOn } from "./accessibility.ts";
import { Player } from "./player.ts";

const PHONE = { viewport: { width: 390, height: 760 }, hasTouch: true, isMobile: true };

/** Pushes the touch stick up, with a real finger, until the hint stops asking for a walk. */
async function walkByThumb(player: Player): Promise<void> {
  const zone = (await player.page.locator(".touch-stick").boundingBox())!;
  const x = zone.x + zone.width / 2, y = zone.y + zone.height / 2;
  const screen = await player.page.context().newCDPSession(player.page);
  await screen.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [{ x, y }] });
  await screen.send("Input.dispatchTouchEvent", {
    type: "touchMove",
    touchPoints: [{ x, y: y - 60 }],
  });
  await player.playUntil(".hint", /Tap Challenge/);
  await screen.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
}

/** The colour values of the patch of stage that a warrior fights from. */
async function spotBelowEffigy({ page }: Player): Promise<number[]> {
  const stage = (await page.locator(".stage").boundingBox())!, picture = await screenshot(page);
  const scale = picture.width / stage.width, size = Math.round(stage.height * scale / 5);
  const left = Math.round((picture.width - size) / 2);
  const top = Math.round((stage.y + stage.height * 0.54) * scale);
  return Array.from(
    { length: size * size },
    (_, i) => picture.at(left + i % size, top + Math.floor(i / size)),
  ).flat();
}

Deno.test("the tutorial", async (t) => {
  await using browser = await launchBrowser();
  await using host = await serveRelease();
  const url = `${host.url}?quality=emergency`;

  await t.step("is finished by keyboard from the splash, and survives a reload", async () => {
    await using player = await Player.open(browser, url);
    await player.reach("splash");
    await player.press("Space");
    await player.reach("title");
    await player.press("Enter");
    await player.reach("raid");
    assertMatch(await player.read(".hint"), /Press R to record Branna/);

    await player.press("KeyR");
    await player.playUntil(".hint", /Walk up/);
    await player.page.keyboard.down("KeyW");
    await player.playUntil(".hint", /Press 1/);
    await player.page.keyboard.up("KeyW");
    await player.press("Digit1", "Equal", "Equal");
    await player.playUntil(".hint", /Press F/);
    await player.press("KeyF", "Space", "Home", "Period");
    assertMatch(await player.read(".hint"), /Branna's ghost/);

    // The ghost is whatever leaves the picture when its take is muted.
    const withGhost = await spotBelowEffigy(player);
    await player.press("Shift+Tab", "KeyM");
    const without = await spotBelowEffigy(player);
    assertGreater(withGhost.filter((value, i) => value > without[i] + 16).length, 20);
    await player.press("KeyZ", "Tab");

    await player.press("KeyR", "KeyR", "Digit1", "Equal", "Equal");
    await player.playUntil(".dialog", /Straw Effigy falls/);
    await player.press("Enter");
    assertMatch(await player.read(".place"), /Crucible/);
    const embers = await player.read(".embers");
    assertGreater(Number(embers), 0);

    await player.saved();
    await player.page.goto(`${url}&arena=guild-house`);
    await player.reach("raid");
    assertEquals([await player.lanes(), await player.read(".embers")], [
      ["Branna", "Wren"],
      embers,
    ]);
    assertMatch(await player.read(".outcome"), /Boss falls/);
    assertEquals(player.errors, []);
  });

  await t.step("is finished by touch on a phone", async () => {
    await using player = await Player.open(browser, `${url}&screen=title`, PHONE);
    await player.reach("title");
    await player.choose("Play");
    await player.reach("raid");
    assertMatch(await player.read(".hint"), /Tap Record/);
    await player.choose("Record");
    await player.page.locator(".count-in").tap();
    await player.playUntil(".hint", /left thumb/);
    await walkByThumb(player);
    assertEquals(await violationsOn(player, "raid"), []);
    for (const name of ["Challenge", "Speed", "Speed"]) await player.choose(name);
    await player.playUntil(".hint", /Tap Commit/);
    for (const name of ["Commit", "Record"]) await player.choose(name);
    await player.page.locator(".count-in").tap();
    await player.frame();
    for (const name of ["Aimed Shot", "Speed", "Speed"]) await player.choose(name);
    await player.playUntil(".dialog", /Straw Effigy falls/);
    assertEquals(await violationsOn(player, "cleared"), []);
    await player.choose("On to the Crucible");
    assertMatch(await player.read(".place"), /Crucible/);
    assert(await player.page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
    assertEquals(player.errors, []);
  });
});
