import type { TiledProperties } from "../map.ts";
import { TiledObject, type TiledShape } from "../object.ts";
import { checkLight, checkOccluder } from "./check_lighting.ts";
import { readTiledFile, type Where } from "./file.ts";
import type { MapFiles } from "./map_files.ts";
import { readProperties } from "./properties.ts";
import { type ObjectData, templateSchema } from "./schema.ts";
import type { Tilesets } from "./tilesets.ts";

interface Template {
  readonly data: ObjectData;
  readonly properties: TiledProperties;
}

/** Reads a map's objects, with what they inherit from their templates and tiles. */
export class ObjectReader {
  readonly #templates = new Map<string, Template>();

  constructor(readonly files: MapFiles, readonly tilesets: Tilesets) {}

  async read(own: ObjectData, where: Where): Promise<TiledObject> {
    const template = own.template
      ? await this.#template(where.resolve(own.template), where)
      : undefined;
    const data = { ...template?.data, ...own };
    const tile = data.gid ? await this.tilesets.use(data.gid, where) : undefined;
    const properties = {
      ...tile?.properties,
      ...template?.properties,
      ...readProperties(own.properties, where),
    };
    const object = plainObject(data, properties);
    if (tile) {
      object.type ||= tile.type;
      object.width ||= tile.rect.width;
      object.height ||= tile.rect.height;
      object.anchor = tile.placement.objectAnchor;
    }
    const title = `object ${object.id}${object.name && ` ("${object.name}")`}`;
    checkOccluder(object, title, where);
    checkLight(object, title, where);
    return object;
  }

  async #template(path: string, mention: Where): Promise<Template> {
    const known = this.#templates.get(path);
    if (known) return known;
    const bytes = await this.files.read(path, mention);
    const [{ object, tileset }, where] = readTiledFile(path, bytes, "template", templateSchema);
    if (object.gid && tileset) {
      // A template numbers its tile by a tileset list of its own.
      const place = where.at("tileset");
      object.gid += await this.tilesets.firstGidOf(place.resolve(tileset.source), place) -
        tileset.firstgid;
    }
    const template = {
      data: object,
      properties: readProperties(object.properties, where.at("object")),
    };
    this.#templates.set(path, template);
    return template;
  }
}

/** An object as it is written, with nothing inherited. */
export function plainObject(data: ObjectData, properties: TiledProperties): TiledObject {
  const { id = 0, name = "", x = 0, y = 0, width = 0, height = 0, gid = 0 } = data;
  const { rotation = 0, visible = true, opacity = 1 } = data;
  const shapes: TiledShape[] = ["ellipse", "capsule", "point", "polygon", "polyline", "text"];
  return new TiledObject({
    ...{ id, name, x, y, width, height, gid, visible, opacity, properties },
    type: data.class || data.type || "",
    shape: gid ? "tile" : shapes.find((shape) => data[shape as keyof ObjectData]) ?? "rectangle",
    rotation: rotation * Math.PI / 180,
    points: data.polygon ?? data.polyline ?? [],
    text: data.text?.text ?? "",
  });
}
