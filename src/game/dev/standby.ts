// Served in the game's place until its code first bundles: shows the faults, reloads when mended.
import { followDevServer } from "./link.ts";

followDevServer(() => {});
