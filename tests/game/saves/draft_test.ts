import { assertEquals } from "@std/assert";
import { Playback } from "../../../src/game/world/arenas/mod.ts";
import { Page, Profile } from "./page.ts";

const draftIn = ({ local }: Profile) => JSON.parse(local.get("ghostlight.recording /") ?? "null");
const storedEnd = (profile: Profile): number | undefined => draftIn(profile)?.takes[0].end;

/** The profile of a player whose tab was closed in the middle of a recording. */
async function cutOff(): Promise<Profile> {
  const profile = new Profile();
  using page = await Page.open(profile);
  page.game.session.heroId = 1;
  page.game.press("KeyR", "KeyR", "KeyW");
  page.game.wait(1.5);
  page.window.dispatchEvent(new Event("pagehide"));
  return profile;
}

Deno.test("a recording is copied each second and when the page is hidden, until it is saved", async () => {
  const profile = new Profile();
  using page = await Page.open(profile);
  page.game.press("KeyR", "KeyR");
  assertEquals(storedEnd(profile), undefined);
  const ends = [1, 2, 3, 4, 5, 6].map(() => (page.game.frame(0.25), storedEnd(profile)));
  assertEquals(ends, [15, 15, 15, 15, 75, 75]);
  page.enterRaid();
  assertEquals(page.notices, []);
  page.document.dispatchEvent(new page.document.defaultView!.Event("visibilitychange"));
  assertEquals(storedEnd(profile), 90);
  page.game.press("KeyF");
  assertEquals(storedEnd(profile), 90);
  await page.settle();
  assertEquals(storedEnd(profile), undefined);
});

Deno.test("a recording that was cut off is offered at the next visit, and goes on where it stopped", async () => {
  const profile = await cutOff();
  using page = await Page.open(profile);
  await page.settle();
  assertEquals(page.notices, [
    "Wren's recording in the Crucible was cut off at 0:01. [Carry on] [Discard]",
  ]);
  await page.press("Carry on");
  const { arena, session, world } = page.game, { end, inputs } = arena.recording!.commit();
  assertEquals(
    [end, inputs.length, session.heroId, world.resource(Playback).paused, page.notices],
    [90, 1, 1, true, []],
  );
  page.game.press("KeyF");
  await page.settle();
  assertEquals(draftIn(profile), null);
});

Deno.test("the offer goes when it is discarded, and when another recording begins", async () => {
  const profile = await cutOff();
  {
    using page = await Page.open(profile);
    page.game.press("KeyR");
    assertEquals([page.notices, storedEnd(profile)], [[], 90]);
  }
  using page = await Page.open(profile);
  await page.press("Discard");
  assertEquals([page.notices, draftIn(profile)], [[], null]);
});

Deno.test("no copy is offered without its hero, its arena and its edition, or made of a visit", async () => {
  const profile = await cutOff(), draft = draftIn(profile), [take] = draft.takes;
  const strangers = [
    { arena: "nowhere" },
    { takes: [] },
    { takes: [{ ...take, edition: 1 }] },
    { takes: [{ ...take, hero: { ...take.hero, id: 0 } }] },
  ];
  profile.local.clear();
  using page = await Page.open(profile);
  for (const changes of strangers) {
    profile.local.set("ghostlight.recording /", JSON.stringify({ ...draft, ...changes }));
    page.enterRaid();
    assertEquals(page.notices, []);
  }
  profile.local.set("ghostlight.recording /", JSON.stringify(draft));
  page.game.session.isCampaign = false;
  page.enterRaid();
  page.game.press("KeyR", "KeyR");
  page.game.wait(0.5);
  assertEquals([page.notices, draftIn(profile)], [[], draft]);
});
