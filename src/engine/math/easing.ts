/**
 * A curve from (0, 0) to (1, 1) that maps the fraction of time elapsed to the fraction of progress.
 */
export type Easing = (share: number) => number;

/** The shapes of curve. `Back` and `Elastic` overshoot. */
export type EasingShape = "Quad" | "Cubic" | "Sine" | "Expo" | "Back" | "Elastic" | "Bounce";

/** The curves by name. `in` starts slowly, `out` ends slowly, and `inOut` does both. */
export type Easings = Readonly<
  Record<"linear" | `${"in" | "out" | "inOut"}${EasingShape}`, Easing>
>;

/**
 * The usual easing curves.
 *
 * @example
 * ```ts
 * import { Ease, lerp } from "@ghostlight/engine";
 *
 * console.log(lerp(0, 200, Ease.outCubic(0.5))); // 175
 * ```
 */
export const Ease: Easings = /* @__PURE__ */ allEasings();

function allEasings(): Easings {
  const overshoot = 1.70158;
  const shapes: Record<EasingShape, Easing> = {
    Quad: (t) => t ** 2,
    Cubic: (t) => t ** 3,
    Sine: (t) => 1 - Math.cos(t * Math.PI / 2),
    Expo: (t) => (1024 ** t - 1) / 1023,
    Back: (t) => t * t * (t + overshoot * (t - 1)),
    Elastic: (t) => (1024 ** t - 1) / 1023 * Math.cos((t - 1) * 2 * Math.PI / 0.3),
    Bounce: inBounce,
  };
  const easings: Record<string, Easing> = { linear: (t) => t };
  for (const [name, easeIn] of Object.entries(shapes)) {
    easings[`in${name}`] = easeIn;
    easings[`out${name}`] = (t) => 1 - easeIn(1 - t);
    easings[`inOut${name}`] = (t) => t < 0.5 ? easeIn(2 * t) / 2 : 1 - easeIn(2 - 2 * t) / 2;
  }
  return easings as Easings;
}

/** Three hops, each twice as long as the last, then half of a fourth that peaks at 1. */
function inBounce(share: number): number {
  const time = share * 11;
  const [peak, halfLength] = time < 1
    ? [0.5, 0.5]
    : time < 3
    ? [2, 1]
    : time < 7
    ? [5, 2]
    : [11, 4];
  return (halfLength ** 2 - (time - peak) ** 2) / 16;
}
