import { parseXml, XmlElement, XmlError } from "@rgrove/parse-xml";
import { PlacedError } from "../../assets/fault.ts";
import { CONTENT_LIMITS } from "../../assets/limits.ts";
import { placeAt } from "../../assets/text/place.ts";

type Fields = Record<string, unknown>;

/** Attributes that hold text. Any other is a number if it looks like one. */
const TEXT_ATTRIBUTES = new Set([
  "name",
  "type",
  "class",
  "value",
  "source",
  "template",
  "trans",
  "backgroundcolor",
  "tintcolor",
]);
const BOOLEAN_ATTRIBUTES = new Set(["visible", "infinite", "repeatx", "repeaty"]);
const LAYER_TYPES = new Map([
  ["layer", "tilelayer"],
  ["objectgroup", "objectgroup"],
  ["imagelayer", "imagelayer"],
  ["group", "group"],
]);

/**
 * Reads a `.tmx`, `.tsx` or `.tx` file into the shape of Tiled's JSON, so that one schema checks
 * both. `offsets` is told where in the text each object came from.
 */
export function xmlAsJson(
  text: string,
  rootName: string,
  offsets: WeakMap<object, number>,
): unknown {
  const root = parse(text);
  if (root.name !== rootName) {
    throw new PlacedError(
      `expected <${rootName}>, found <${root.name}>`,
      placeAt(text, root.start),
    );
  }
  const convert = (element: XmlElement, depth: number): Fields => {
    if (depth > CONTENT_LIMITS.nesting) {
      const cause = `nested deeper than the limit of ${CONTENT_LIMITS.nesting}`;
      throw new PlacedError(cause, placeAt(text, element.start));
    }
    const fields = attributesOf(element);
    offsets.set(fields, element.start);
    for (const child of childrenOf(element)) {
      addChild(fields, element.name, child, (inner) => convert(inner, depth + 1));
    }
    // A value of several lines is written as the element's text.
    if (element.name === "property") fields.value ??= element.text;
    return fields;
  };
  return convert(root, 0);
}

function parse(text: string): XmlElement {
  try {
    return parseXml(text, { includeOffsets: true }).root!;
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    const cause = error.message.split("\n")[0].replace(/ \(line \d+, column \d+\)$/, "");
    throw new PlacedError(`broken XML: ${cause}`, { line: error.line, column: error.column });
  }
}

function childrenOf(element: XmlElement): XmlElement[] {
  return element.children.filter((child) => child instanceof XmlElement);
}

function attributesOf({ attributes }: XmlElement): Fields {
  return Object.fromEntries(
    Object.entries(attributes).map(([name, written]) => {
      if (BOOLEAN_ATTRIBUTES.has(name)) return [name, written !== "0" && written !== "false"];
      return [name, TEXT_ATTRIBUTES.has(name) ? written : numberOrText(written)];
    }),
  );
}

/** Text that is no number stays text, for the schema to refuse with its place. */
function numberOrText(written: string): number | string {
  return written.trim() && Number.isFinite(Number(written)) ? Number(written) : written;
}

function addChild(
  fields: Fields,
  parentName: string,
  child: XmlElement,
  convert: (element: XmlElement) => Fields,
): void {
  const { name } = child;
  const append = (list: string, item: Fields): number =>
    ((fields[list] ??= []) as Fields[]).push(item);
  if (LAYER_TYPES.has(name) && parentName !== "tile") {
    append("layers", Object.assign(convert(child), { type: LAYER_TYPES.get(name) }));
  } else if (parentName !== "template" && ["tileset", "tile", "object"].includes(name)) {
    append(`${name}s`, convert(child));
  } else if (name === "properties" || name === "animation") {
    fields[name] = childrenOf(child).map(convert);
  } else if (name === "image") {
    const { source = "", width, height, trans } = attributesOf(child);
    const image = childrenOf(child).length > 0 ? "data:" : source;
    Object.assign(fields, {
      image,
      imagewidth: width,
      imageheight: height,
      transparentcolor: trans,
    });
  } else if (name === "data") {
    const { encoding, compression } = child.attributes;
    const chunks = childrenOf(child).filter((each) => each.name === "chunk")
      .map((chunk) => ({ ...attributesOf(chunk), data: cellsOf(chunk, encoding) }));
    Object.assign(fields, { encoding, compression, chunks });
    if (chunks.length === 0) fields.data = cellsOf(child, encoding);
  } else if (name === "polygon" || name === "polyline") {
    fields[name] = (child.attributes.points ?? "").trim().split(/\s+/).map((pair) => {
      const [x, y] = pair.split(",").map(numberOrText);
      return { x, y };
    });
  } else if (name === "text") fields.text = { text: child.text };
  else if (["ellipse", "capsule", "point"].includes(name)) fields[name] = true;
  else if (["tileoffset", "objectgroup", "tileset", "object", "grid"].includes(name)) {
    fields[name] = convert(child);
  }
}

function cellsOf(element: XmlElement, encoding: string | undefined): unknown {
  if (encoding === undefined) {
    return childrenOf(element).map(({ attributes }) => numberOrText(attributes.gid ?? "0"));
  }
  const text = element.text.trim();
  if (encoding !== "csv") return text;
  return text ? text.split(",").map(numberOrText) : [];
}
