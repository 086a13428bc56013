import { decodeImage, displayDensity, readPixels } from "./rasterize.ts";
import { MAX_IMAGE_PIXELS, type SpritePixels } from "./sprite_image.ts";

/** Its region is given in the drawing's space, since a straight stroke has no bounding box. */
const GLOW_FILTER = {
  id: "glow-mask",
  filterUnits: "userSpaceOnUse",
  x: "-150%",
  y: "-150%",
  width: "300%",
  height: "300%",
};

/** Rasterises an SVG whose width and height are world units. */
export async function rasterizeSvg(text: string, wantedDensity?: number): Promise<SpritePixels> {
  const root = parseSvg(text);
  const [, , boxWidth, boxHeight] = (root.getAttribute("viewBox") ?? "").trim().split(/[\s,]+/);
  const width = Number(root.getAttribute("width")?.replace("px", "")) || Number(boxWidth);
  const height = Number(root.getAttribute("height")?.replace("px", "")) || Number(boxHeight);
  if (!(width > 0 && height > 0)) {
    throw new Error("The <svg> needs a width and a height in world units, or a viewBox");
  }
  const density = Math.min(
    wantedDensity ?? displayDensity(),
    Number(root.dataset.density ?? Infinity),
    MAX_IMAGE_PIXELS / Math.max(width, height),
  );
  const pixelWidth = Math.max(1, Math.round(width * density));
  const pixelHeight = Math.max(1, Math.round(height * density));
  if (!boxWidth) root.setAttribute("viewBox", `0 0 ${width} ${height}`);
  root.setAttribute("width", `${pixelWidth}`);
  root.setAttribute("height", `${pixelHeight}`);

  const draw = async (): Promise<ImageDataArray> => {
    const markup = new XMLSerializer().serializeToString(root);
    return readPixels(await decodeImage(markup, "image/svg+xml"), pixelWidth, pixelHeight);
  };
  const albedo = await draw();
  const emission = await glowMask(root, draw);
  const relief = Number(root.dataset.relief ?? 1);
  return { width, height, pixelWidth, pixelHeight, albedo, emission, relief };
}

function parseSvg(text: string): SVGSVGElement {
  const parsed = new DOMParser().parseFromString(text, "image/svg+xml");
  const error = parsed.querySelector("parsererror");
  if (error) throw new Error((error.querySelector("div") ?? error).textContent.trim());
  if (parsed.documentElement instanceof SVGSVGElement) return parsed.documentElement;
  throw new Error('The root must be <svg xmlns="http://www.w3.org/2000/svg">');
}

/** Draws the `.glow` parts white, then black: the difference is how much of them shows. */
async function glowMask(
  root: SVGSVGElement,
  draw: () => Promise<ImageDataArray>,
): Promise<Uint8Array | undefined> {
  const parts = [root, ...root.querySelectorAll(".glow")].filter((part) => part.matches(".glow"));
  if (parts.length === 0) return undefined;
  const filter = root.appendChild(root.ownerDocument.createElementNS(root.namespaceURI, "filter"));
  const matrix = filter.appendChild(
    root.ownerDocument.createElementNS(root.namespaceURI, "feColorMatrix"),
  );
  for (const [name, value] of Object.entries(GLOW_FILTER)) filter.setAttribute(name, value);
  for (const part of parts) part.setAttribute("filter", `url(#${GLOW_FILTER.id})`);
  const drawFlooded = (level: number): Promise<ImageDataArray> => {
    matrix.setAttribute("values", `0 0 0 0 ${level} `.repeat(3) + "0 0 0 1 0");
    return draw();
  };
  const white = await drawFlooded(1), black = await drawFlooded(0);
  const mask = new Uint8Array(white.length / 4);
  for (let i = 0; i < mask.length; i++) mask[i] = Math.max(0, white[i * 4] - black[i * 4]);
  return mask;
}
