/** Decodes a picture. SVG needs an `<img>`: `createImageBitmap` does not take it everywhere. */
export async function decodeImage(data: BlobPart, type: string): Promise<HTMLImageElement> {
  const image = new Image(), url = URL.createObjectURL(new Blob([data], { type }));
  try {
    // `decode()` would wait for a hidden tab to be shown.
    await new Promise((resolve, reject) => {
      image.onload = resolve;
      image.onerror = () => reject(new Error(`The browser cannot decode this as ${type}`));
      image.src = url;
    });
    return image;
  } finally {
    URL.revokeObjectURL(url);
  }
}

/** Draws a picture at a size and returns its RGBA bytes. */
export function readPixels(
  image: CanvasImageSource,
  width: number,
  height: number,
): ImageDataArray {
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context) throw new Error(`The browser gave no canvas of ${width}×${height} pixels`);
  context.drawImage(image, 0, 0, width, height);
  return context.getImageData(0, 0, width, height).data;
}

/** Pixels a world unit for vector art: sharp in a close view on this display, within memory. */
export function displayDensity(): number {
  const pixels = Math.max(screen.width, screen.height) * devicePixelRatio;
  return Math.min(4, Math.max(2, Math.round(pixels / 640)));
}
