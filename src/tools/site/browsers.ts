/** The oldest browsers that the site runs in. iOS shares Safari's numbers, and Edge Chrome's. */
export const OLDEST_BROWSERS = { safari: "16.4", chrome: "111", firefox: "121" } as const;

/** The same, as esbuild names them. It rewrites newer syntax in scripts and styles for these. */
export const BUNDLE_TARGET: string[] = [
  ...Object.entries(OLDEST_BROWSERS).map(([name, version]) => name + version),
  `ios${OLDEST_BROWSERS.safari}`,
];
