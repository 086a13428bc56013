import { join } from "node:path";
import { ENGINE_ROOT } from "../site/engine.ts";
import { decode, encode, type Files, readFolder } from "../site/files.ts";
import { slug } from "../site/game.ts";

/** Which new game to write. */
export interface Choices {
  /** The name of its folder. */
  name: string;
  /** One lit sprite, in place of the starter game. */
  empty: boolean;
  /** For Node and Vite, in place of Deno. */
  vite: boolean;
}

/** The files of a new game, but for the engine. Every template is text. */
export function gameFiles({ name, empty, vite }: Choices): Files {
  const texts = new Map<string, string>();
  for (const template of ["common", vite ? "vite" : "deno", empty ? "empty" : "starter"]) {
    for (const [stored, bytes] of readFolder(join(ENGINE_ROOT, "templates", template))) {
      // A leading _ hides a file from the tools that would act on it in the checkout, or in npm.
      const path = stored.replace(/^_/, "");
      // Two templates may each add their part of a file, as they do for the README.
      texts.set(path, [texts.get(path), decode(bytes)].filter(Boolean).join("\n"));
    }
  }
  if (vite) texts.delete("tools.ts");
  if (vite && empty) {
    texts.set("package.json", texts.get("package.json")!.replace(/ && tsx[^"]*/, ""));
  }
  const named = (text: string) =>
    text.replace(/My Game|my-game/g, (found) => found === "my-game" ? slug(name) : title(name));
  return new Map([...texts].map(([path, text]) => [path, encode(named(text))]));
}

/** `deep-cave` gives `Deep Cave`. Only letters and digits are kept, so it is safe in any file. */
export function title(name: string): string {
  const words = name.match(/[\p{L}\p{M}\p{N}]+/gu) ?? ["game"];
  return words.map((word) => word.replace(/^./u, (first) => first.toUpperCase())).join(" ");
}
