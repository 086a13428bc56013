import { type HttpSource, httpSource } from "../../../mod.ts";

let source: HttpSource | undefined;

/** The assets that the page names in `<html data-assets>`. */
export function pageAssets(): HttpSource {
  return source ??= httpSource(document.documentElement.dataset.assets ?? "assets/");
}
