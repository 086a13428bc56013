import styles from "./page_style.css" with { type: "text" };

/**
 * Makes the canvas fill the window, lays the UI over it, and gives the widgets a plain dark look.
 * Any rule of the page's own wins over these. Add it before `defaultPlugins`.
 *
 * @example
 * ```ts
 * import { App, defaultPlugins, pageStylePlugin } from "@ghostlight/engine";
 *
 * new App().addPlugins(pageStylePlugin, defaultPlugins()).update();
 * ```
 */
export function pageStylePlugin(): void {
  if (typeof document === "undefined") return;
  // An adopted sheet needs no exception in a content security policy.
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(`@layer ghostlight {${styles}}`);
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
}
