import data from "@mdn/browser-compat-data/forLegacyNode";
import { OLDEST_BROWSERS } from "../../src/tools/site/browsers.ts";

interface Support {
  version_added: string | false;
  version_removed?: string;
  prefix?: string;
  alternative_name?: string;
  flags?: unknown;
}
type Feature = { [part: string]: Feature } & {
  __compat?: { support: Record<string, Support | Support[]> };
};

const { api, css, javascript } = data as unknown as Record<string, Feature>;
const OLDEST = Object.entries({ ...OLDEST_BROWSERS, safari_ios: OLDEST_BROWSERS.safari });

/** Whether one of the oldest browsers lacks a feature, by MDN's tables. */
function isNewer({ __compat }: Feature, prefix?: string): boolean {
  return __compat !== undefined &&
    OLDEST.some(([browser, oldest]) =>
      ![__compat.support[browser]].flat().some((each) =>
        each.version_added && !each.flags && !each.alternative_name &&
        (!each.prefix || each.prefix === prefix) &&
        isAtMost(each.version_added, oldest) &&
        !(each.version_removed && isAtMost(each.version_removed, oldest))
      )
    );
}

function isAtMost(version: string, limit: string): boolean {
  return version.replace("≤", "").localeCompare(limit, "en", { numeric: true }) <= 0;
}

function parts(feature: Feature | undefined): [string, Feature][] {
  return Object.entries<Feature>(feature as Record<string, Feature> ?? {}).filter(([name]) =>
    name !== "__compat"
  );
}

/**
 * The newer built-ins and web APIs that a script names. A minified script has no types, so a
 * member counts only if nothing older has its name, and it is called or looks like an API's.
 */
export function newerInScript(script: string): string[] {
  const owners = [...parts(javascript.builtins), ...parts(api)];
  const members = owners.flatMap(([owner, feature]) =>
    parts(feature).map(([name, member]) => ({
      owner,
      name: name.replace("_static", ""),
      isNewer: isNewer(member),
    }))
  );
  const older = new Set(members.filter((each) => !each.isNewer).map((each) => each.name));
  const matches = (pattern: RegExp) => new Set(Array.from(script.matchAll(pattern), (m) => m[1]));
  const made = matches(/\bnew (\w+)/g), statics = matches(/\b([A-Z]\w+\.\w+)/g);
  const called = matches(/\b([a-z]+[A-Z]\w*)\(/g),
    ownMethods = matches(/\b(\w+)(?:\([^()]*\)\{|=function)/g);
  return [
    ...owners.filter(([name, feature]) => made.has(name) && isNewer(feature)).map(([name]) => name),
    ...members.filter((each) => each.isNewer).flatMap(({ owner, name }) => {
      const whole = `${owner}.${name}`;
      if (statics.has(whole)) return [whole];
      return called.has(name) && !older.has(name) && !ownMethods.has(name) ? [name] : [];
    }),
  ].filter((name, index, all) => all.indexOf(name) === index);
}

/** The newer properties, values, selectors, functions and rules that a stylesheet names. */
export function newerInStyles(sheet: string): string[] {
  const found = new Set<string>(), code = sheet.replace(/"[^"]*"|url\([^)]*\)/g, "");
  const note = (name: string, feature?: Feature, prefix?: string) =>
    feature && isNewer(feature, prefix) && found.add(name);
  for (const [, name, value] of code.matchAll(/[{;]\s*([a-z-]+):([^;{}]*)(?=[;}])/g)) {
    const prefix = code.includes(`-webkit-${name}:`) ? "-webkit-" : undefined;
    note(name, css.properties[name], prefix);
    for (const word of value.trim().split(/[\s,]+/)) {
      note(`${name}: ${word}`, css.properties[name]?.[word], prefix);
    }
  }
  for (const [, name] of code.matchAll(/:([a-z-]+)(?=[^;{}]*\{)/g)) {
    note(`:${name}`, css.selectors[name]);
  }
  for (const [, name] of code.matchAll(/@([a-z-]+)/g)) note(`@${name}`, css["at-rules"][name]);
  for (const [, name] of code.matchAll(/([a-z-]+)\(/g)) {
    note(`${name}()`, css.types[name] ?? css.types.color[name]);
  }
  if (code.includes("&")) note("nesting", css.selectors.nesting);
  return [...found];
}
