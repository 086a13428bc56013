import { assertEquals } from "@std/assert";
import { hashesByRoute } from "./frame_rates.ts";

Deno.test("every frame rate, speed and seek reaches the state that the rules alone do", async () => {
  const hashes = await hashesByRoute();
  for (const [route, hash] of Object.entries(hashes)) assertEquals(hash, hashes.rules, route);
});
