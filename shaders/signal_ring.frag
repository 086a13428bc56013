// A ring: plain for the selection, with inward ticks for a strike, outward rays for a burst.
#include "signal.glsl"

const float TAU = 6.2831853;
const float SELECTION = 0.0, RETICLE = 1.0;

void main() {
  // From afar an attack's ring thins, so as not to bury what it surrounds.
  float weight = pixelRatio * sqrt(max(ink.a == SELECTION ? 1.0 : 0.5, zoom));
  float radius = detail.x * zoom * pixelRatio;
  float outward = length(local) - radius;
  // Clockwise from the top. The arc up to the time spent is the thick part.
  float turn = fract(atan(local.x, -local.y) / TAU + 1.0);
  float distance = abs(outward) - weight * (ink.a == SELECTION ? 1.1 : turn < detail.y ? 1.7 : 0.8);

  if (ink.a != SELECTION) {
    float count = ink.a == RETICLE ? 4.0 : 20.0, reach = 6.0 * weight;
    float along = ink.a == RETICLE ? -outward : outward;
    float aside = abs(fract(turn * count) - 0.5) / count * TAU * length(local);
    distance = min(distance, max(aside - (reach - along) * 0.55, -along));
  }
  color = twoTone(distance, pale) * detail.z;
}
