import { createHash } from "node:crypto";
import { Entry } from "../../engine/assets/entry.ts";
import { SpriteImage } from "../../engine/render/image/sprite_image.ts";

/** A loaded asset as JSON. Other assets show as their paths, and pixels as a digest. */
export function printAsset(asset: unknown): string {
  return JSON.stringify(asset, (_, value: unknown) => {
    if (value instanceof Entry) return value.path;
    if (value instanceof Map) return Object.fromEntries(value);
    if (value instanceof Set) return [...value];
    if (value instanceof SpriteImage) {
      const pixels = createHash("sha256").update(value.albedo).update(value.surface).digest("hex");
      return { width: value.width, height: value.height, pixels };
    }
    return ArrayBuffer.isView(value) ? Object.values(value) : value;
  }, 2);
}
