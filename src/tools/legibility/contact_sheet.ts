import { join } from "node:path";
import { type Browser, openTab } from "../browser/mod.ts";
import type { SavedFrame } from "./findings.ts";

const THUMBNAIL = { width: 400, height: 225 };
const MISSES_SAVED = 40;

/** Writes `contact_sheet.png`, a row for each arena, and a full-size picture of each miss. */
export async function writePictures(
  browser: Browser,
  savedFrames: readonly SavedFrame[],
  folder: string,
): Promise<void> {
  savedFrames.filter(({ missed }) => missed).slice(0, MISSES_SAVED).forEach(
    ({ arena, caption, dataUrl }, index) => {
      const name = `miss ${index + 1} ${arena} ${caption}`.replace(/\W+/g, "_");
      Deno.writeFileSync(join(folder, `${name}.png`), Uint8Array.fromBase64(dataUrl.split(",")[1]));
    },
  );
  const rows = [
    ...Map.groupBy(savedFrames.filter(({ missed }) => !missed), ({ arena }) => arena).values(),
  ];
  if (rows.length === 0) return;
  await using tab = await openTab(browser, "about:blank");
  const png = await tab.page.evaluate(drawSheet, { rows, ...THUMBNAIL });
  Deno.writeFileSync(join(folder, "contact_sheet.png"), Uint8Array.fromBase64(png.split(",")[1]));
}

/** Runs in the page. */
async function drawSheet(
  { rows, width, height }: { rows: SavedFrame[][]; width: number; height: number },
): Promise<string> {
  const canvas = document.createElement("canvas");
  canvas.width = width * Math.max(...rows.map((row) => row.length));
  canvas.height = height * rows.length;
  const pen = canvas.getContext("2d", { alpha: false, willReadFrequently: true })!;
  Object.assign(pen, {
    font: "bold 13px sans-serif",
    fillStyle: "#fff",
    imageSmoothingQuality: "high",
  });
  for (const [y, row] of rows.entries()) {
    for (const [x, { arena, caption, dataUrl }] of row.entries()) {
      const image = Object.assign(new Image(), { src: dataUrl });
      await image.decode();
      pen.drawImage(image, x * width, y * height, width, height);
      pen.fillText(`${arena}: ${caption}`, x * width + 16, (y + 1) * height - 16);
    }
  }
  return canvas.toDataURL();
}
