import { parseXml, XmlElement, XmlError } from "@rgrove/parse-xml";
import { PlacedError } from "../../engine/assets/fault.ts";
import { placeAt } from "../../engine/assets/text/place.ts";
import type { SvgElement } from "../../engine/render/image/svg_file.ts";

/** Illustrator names its namespaces and styles this way, in the DOCTYPE. */
const ENTITY = /<!ENTITY\s+(\S+)\s+(?:"([^"]*)"|'([^']*)')/g;
const BUILT_IN_PREFIXES = new Map([["xml", "xml"], ["xmlns", "xmlns"]]);

/**
 * Parses XML as strictly as a browser does, and gives its root.
 *
 * @param text The whole file.
 */
export function parseSvgXml(text: string): SvgElement {
  const entities = new Map(
    [...text.matchAll(ENTITY)].map(([, name, a, b]) => [`&${name};`, a ?? b]),
  );
  try {
    const options = {
      includeOffsets: true,
      resolveUndefinedEntity: (name: string) => entities.get(name),
    };
    return withNamespaces(parseXml(text, options).root!, BUILT_IN_PREFIXES, text);
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    const cause = error.message.replace(/ \(line \d+, column \d+\)[^]*/, "");
    throw new PlacedError(cause, { line: error.line, column: error.column });
  }
}

function withNamespaces(
  element: XmlElement,
  outer: ReadonlyMap<string, string>,
  text: string,
): SvgElement {
  const attributes = Object.entries(element.attributes);
  const declared = attributes.filter(([name]) => /^xmlns(:|$)/.test(name))
    .map(([name, uri]) => [name.slice("xmlns:".length), uri] as const);
  const prefixes = declared.length > 0 ? new Map([...outer, ...declared]) : outer;
  const split = (name: string): [namespace: string | undefined, local: string] => {
    const colon = name.indexOf(":"), prefix = name.slice(0, Math.max(0, colon));
    if (!prefix || prefixes.get(prefix)) return [prefixes.get(prefix), name.slice(colon + 1)];
    throw new PlacedError(`nothing declares xmlns:${prefix}`, placeAt(text, element.start));
  };
  const [namespace, localName] = split(element.name);
  const qualified = new Map(attributes.map(([name, value]) => [split(name).join(" "), value]));
  return {
    localName,
    namespaceURI: namespace ?? null,
    children: element.children.filter((child) => child instanceof XmlElement)
      .map((child) => withNamespaces(child, prefixes, text)),
    getAttribute: (name) => element.attributes[name] ?? null,
    getAttributeNS: (namespace, name) => qualified.get(`${namespace} ${name}`) ?? null,
  };
}
