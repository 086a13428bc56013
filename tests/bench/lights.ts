import { type Picture, screenshot } from "../../src/tools/browser/mod.ts";
import { figure, type Row, speedRow } from "./row.ts";
import { median, type Track } from "./track.ts";

const ours = (query: string, runs?: number) => ({ page: "ghostlight", query, runs });
const little = (query: string, runs = 4) => ({ page: "littlejs", query, runs });

/** Targets are judged with both light buffers at half size; the full sizes stand beside them. */
async function againstLittle(
  track: Track,
  name: string,
  scene: string,
  wanted: number,
): Promise<Row[]> {
  const key = name.replaceAll(/\W+/g, "-");
  const {
    [`${key}-ours`]: half,
    [`${key}-ours-full`]: full,
    [`${key}-ours-panning`]: panning,
    ...peer
  } = await track.race({
    [`${key}-ours`]: ours(`${scene}&scale=0.5`),
    [`${key}-ours-full`]: ours(scene),
    [`${key}-ours-panning`]: ours(`${scene}&scale=0.5&panning=1`),
    [`${key}-littlejs-tuned`]: little(`${scene}&scale=0.5&tuned=1`),
    [`${key}-littlejs`]: little(scene, 3),
  });
  const [tuned, stock] = Object.values(peer);
  return [
    speedRow(`${name}, against LittleJS at its best`, half, tuned, wanted),
    speedRow("  against LittleJS as it comes", half, stock),
    speedRow("  both with a full-size light buffer", full, stock),
    speedRow("  ours with a moving camera, against its best", panning, tuned),
  ];
}

export async function lightRows(track: Track): Promise<Row[]> {
  return [
    ...await againstLittle(track, "300 lights", "lights=300", 2),
    ...await againstLittle(track, "3,000 lights", "lights=3000", 3),
    ...await againstLittle(track, "60 shadowed lights", "lights=60&shadows=1", 12),
  ];
}

export async function phaserRows(track: Track): Promise<Row[]> {
  const { "300-lights-ours": half, "300-lights-ours-full": full, "300-lights-phaser": phaser } =
    await track.race({
      "300-lights-ours": ours("lights=300&scale=0.5"),
      "300-lights-ours-full": ours("lights=300"),
      "300-lights-phaser": { page: "phaser", query: "lights=300", runs: 1 },
    });
  return [
    speedRow("300 lights, against Phaser", half, phaser, 60),
    speedRow("  with a full-size light buffer", full, phaser),
  ];
}

export async function scalingRows(track: Track): Promise<Row[]> {
  const results = Object.values(
    await track.race(Object.fromEntries(
      [300, 3000, 30000].map((count) => [`scaling-${count}`, ours(`lights=${count}&scale=0.5`, 3)]),
    )),
  );
  const growth = (step: number) =>
    results[step].ms.map((ms, round) => ms / results[step - 1].ms[round]);
  const steps = [growth(1), growth(2)], calls = results.map(({ facts }) => facts.drawCalls);
  const described = steps.map((ratios) =>
    `${figure(median(ratios))}× (${figure(Math.min(...ratios))} to ${figure(Math.max(...ratios))})`
  );
  return [{
    name: "300 to 3,000 to 30,000 lights",
    result: `time ${described.join(", then ")}; draw calls ${calls.join(", ")}`,
    target: "at most 10× a step, constant calls",
    met: steps.every((ratios) => median(ratios) <= 10) && new Set(calls).size === 1,
  }];
}

/**
 * Relief is what normal maps add to the picture, and shadow what occluders take from it. Each is
 * compared between a half-size and a full-size light buffer.
 */
export async function fidelityRows(track: Track): Promise<Row[]> {
  const shoot = async (query: string) => {
    await using tab = await track.open(ours(`lights=60&${query}`));
    await tab.page.evaluate("drawFrame(0)");
    return await screenshot(tab.page);
  };
  const effectOf = async (scale: number, off: string) =>
    difference(
      await shoot(`shadows=1&scale=${scale}`),
      await shoot(`shadows=1&scale=${scale}&${off}`),
    );
  const rows: Row[] = [];
  for (const [name, off] of [["Relief on sprites", "flat=1"], ["Shadows", "unblocked=1"]]) {
    const full = await effectOf(1, off), half = await effectOf(0.5, off);
    const correlation = dot(full, half) / Math.sqrt(dot(full, full) * dot(half, half));
    const strength = Math.sqrt(dot(half, half) / dot(full, full));
    rows.push({
      name: `${name} at half size, against full size`,
      result: `correlation ${figure(correlation)}, ${figure(strength * 100)}% as strong`,
      target: "correlation 0.8",
      met: correlation >= 0.8,
    });
  }
  return rows;
}

const difference = (a: Picture, b: Picture) =>
  Int16Array.from(a.data, (byte, at) => byte - b.data[at]);
const dot = (a: Int16Array, b: Int16Array) => a.reduce((sum, value, at) => sum + value * b[at], 0);
