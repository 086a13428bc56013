import { resolvePath } from "../../assets/path.ts";
import { quote } from "../../assets/text/names.ts";
import type { Color } from "../../render/mod.ts";
import type { TiledProperties } from "../map.ts";
import type { Where } from "./file.ts";
import { COLOR, type PropertyData } from "./schema.ts";

/** Reads Tiled's `#AARRGGBB` or `#RRGGBB`. */
export function readColor(written: string): { color: Color; alpha: number } {
  const [alpha, red, green, blue] = COLOR.exec(written)!.slice(1)
    .map((byte = "ff") => parseInt(byte, 16) / 255);
  return { color: [red, green, blue], alpha };
}

/** Reads the custom properties of the map, layer, tile or object at `owner`. */
export function readProperties(list: readonly PropertyData[], owner: Where): TiledProperties {
  return Object.fromEntries(
    list.map((
      property,
      index,
    ) => [property.name, readValue(property, owner.at("properties", index))]),
  );
}

/** XML has every value as text, and JSON has most as they are meant. */
function readValue({ name, type, value, properties }: PropertyData, where: Where): unknown {
  const refuse = (expected: string): never => {
    throw where.error(`the property "${name}" should be ${expected}, but is ${quote(value)}`);
  };
  const written = value && typeof value === "object" ? JSON.stringify(value) : String(value ?? "");
  switch (type) {
    case "string":
      return written;
    case "int":
    case "float":
    case "object":
      return Number.isFinite(Number(written)) ? Number(written) : refuse("a number");
    case "bool":
      return /^(true|false)$/.test(written) ? written === "true" : refuse("true or false");
    case "color":
      if (!written) return undefined;
      return COLOR.test(written) ? readColor(written).color : refuse("a colour such as #ff8800");
    case "file":
      return written && resolvePath(`./${written}`, where.file);
    case "class":
      return value && typeof value === "object" ? value : readProperties(properties ?? [], where);
    default:
      throw where.error(`the property "${name}" is of type "${type}", which is not supported`);
  }
}
