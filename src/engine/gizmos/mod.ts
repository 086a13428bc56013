/**
 * Lines and labels over the picture, for debugging.
 *
 * @module
 */

export { Gizmos, type GizmoStyle } from "./gizmos.ts";
export { gizmosPlugin } from "./plugin.ts";
export { drawLightGizmos, drawOccluderGizmos } from "./scene_gizmos.ts";
