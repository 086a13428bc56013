/** sRGB bytes, four a pixel, top row first. */
export interface Pixels {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8Array | Uint8ClampedArray;
}

/** Machado, Oliveira and Fernandes (2009) at full severity. Each acts on linear RGB, row by row. */
// deno-fmt-ignore
const MATRICES = {
  normal: [1, 0, 0, 0, 1, 0, 0, 0, 1],
  protanopia: [0.152286, 1.052583, -0.204868, 0.114503, 0.786281, 0.099216, -0.003882, -0.048116, 1.051998],
  deuteranopia: [0.367322, 0.860646, -0.227968, 0.280085, 0.672501, 0.047413, -0.01182, 0.04294, 0.968881],
  tritanopia: [1.255528, -0.076749, -0.178779, -0.078411, 0.930809, 0.147602, 0.004733, 0.691367, 0.3039],
};

export type Vision = keyof typeof MATRICES;
export const VISIONS = Object.keys(MATRICES) as Vision[];

/** Linear light by sRGB byte. */
export const LINEAR = Float32Array.from({ length: 256 }, (_, byte) => {
  const value = byte / 255;
  return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
});

/** WCAG's relative luminance of a linear colour. */
export function luminanceOf(red: number, green: number, blue: number): number {
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** WCAG's contrast ratio of two luminances, in either order. */
export function contrast(a: number, b: number): number {
  return (Math.max(a, b) + 0.05) / (Math.min(a, b) + 0.05);
}

/** Calls `visit` with each pixel's linear colour as it looks to some eyes. */
export function eachSeen(
  { data }: Pixels,
  vision: Vision,
  visit: (pixel: number, red: number, green: number, blue: number) => void,
): void {
  const [rr, rg, rb, gr, gg, gb, br, bg, bb] = MATRICES[vision];
  for (let at = 0; at < data.length; at += 4) {
    const r = LINEAR[data[at]], g = LINEAR[data[at + 1]], b = LINEAR[data[at + 2]];
    visit(
      at >> 2,
      inGamut(rr * r + rg * g + rb * b),
      inGamut(gr * r + gg * g + gb * b),
      inGamut(br * r + bg * g + bb * b),
    );
  }
}

/** The picture as it looks to some eyes. */
export function simulate(pixels: Pixels, vision: Vision): Pixels {
  const data = new Uint8ClampedArray(pixels.data.length).fill(255);
  eachSeen(pixels, vision, (pixel, red, green, blue) => {
    data[pixel * 4] = toByte(red);
    data[pixel * 4 + 1] = toByte(green);
    data[pixel * 4 + 2] = toByte(blue);
  });
  return { width: pixels.width, height: pixels.height, data };
}

function inGamut(channel: number): number {
  return channel < 0 ? 0 : channel > 1 ? 1 : channel;
}

function toByte(linear: number): number {
  return 255 * (linear <= 0.0031308 ? linear * 12.92 : 1.055 * linear ** (1 / 2.4) - 0.055);
}
