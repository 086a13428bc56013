/**
 * Loads a picture into an `<img>`, which is the only way to decode SVG that every browser has.
 *
 * @param url A `data:` address.
 */
export function loadImage(url: string): Promise<HTMLImageElement> {
  // `decode()` would wait for a hidden tab to be shown.
  return new Promise((resolve, reject) => {
    const image = new Image();
    image.onload = () => resolve(image);
    image.onerror = () => reject(new Error("the browser cannot draw it"));
    image.src = url;
  });
}

/** A file's content as a `data:` address. */
export function dataUrl(file: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });
}

/** Draws a picture at a size and returns its RGBA bytes. A bitmap is closed. */
export function readPixels(
  image: CanvasImageSource,
  width: number,
  height: number,
): ImageDataArray {
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context) throw new Error(`The browser gave no canvas of ${width}×${height} pixels`);
  context.drawImage(image, 0, 0, width, height);
  if (image instanceof ImageBitmap) image.close();
  return context.getImageData(0, 0, width, height).data;
}

/** Pixels a world unit for vector art: sharp in a close view on this display, within memory. */
export function displayDensity(): number {
  const pixels = Math.max(screen.width, screen.height) * devicePixelRatio;
  return Math.min(4, Math.max(2, Math.round(pixels / 640)));
}
