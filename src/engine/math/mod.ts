/**
 * Small helpers for numbers, vectors and easing.
 *
 * @module
 */

export { Ease, type Easing, type Easings, type EasingShape } from "./easing.ts";
export { clamp, damp, lerp, moveToward, smoothstep, turnBetween } from "./scalar.ts";
export { type Vec2, vec2, type Vec2Functions } from "./vec2.ts";
