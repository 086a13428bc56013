// A small emblem. Each damage type has its own, so that hue never carries a meaning alone.
#include "signal.glsl"

const int PHYSICAL = 0, MAGICAL = 1, FIRE = 2, ICE = 3, POISON = 4, DEATH = 5;
const int STAND = 6, HEART = 7, POINTER = 8;
const vec3 HEART_RIM = vec3(1, 0.88, 0.9);
const float HEART_CORE = 0.6;

float cross2(vec2 p, float reach, float arm) {
  p = abs(p);
  return max(min(p.x, p.y) - arm, max(p.x, p.y) - reach);
}

float triangleUp(vec2 p) {
  return max(abs(p.x) * 0.866 - p.y * 0.5 - 0.53, p.y - 0.72);
}

// The distance to the emblem's edge, in units of its radius.
float emblem(vec2 p, int glyph) {
  vec2 q = abs(p);
  switch (glyph) {
    case PHYSICAL:
      return cross2(vec2(p.x + p.y, p.x - p.y) * 0.7071, 1.05, 0.3);
    case MAGICAL:
      return q.x * 0.8 + q.y * 0.6 - 0.66;
    case FIRE:
      return triangleUp(p);
    case ICE:
      // Six arms: a plain cross would read as healing.
      return max(min(q.x, abs(q.x * 0.5 - q.y * 0.866)) - 0.22, length(p) - 1.1);
    case POISON:
      return min(length(p - vec2(0, 0.28)) - 0.7, max(q.x * 0.86 - p.y * 0.5 - 0.56, p.y));
    case DEATH:
      return max(q.x * 0.8 - q.y * 0.6 - 0.22, q.y - 0.88);
    case STAND:
      return abs(length(p) - 0.8) - 0.2;
    case HEART:
      return min(length(vec2(q.x - 0.45, p.y + 0.3)) - 0.55, max((q.x + p.y - 1.0) * 0.7071, -p.y - 0.1));
    case POINTER:
      return triangleUp(-p);
    default:
      return length(p) - 1.0;
  }
}

void main() {
  float radius = detail.x * zoom * pixelRatio;
  int glyph = int(ink.a);
  float distance = emblem(local / radius, glyph) * radius;
  // The heart keeps a red core inside a near-white rim, which no attack's pattern has.
  float core = HEART_CORE * radius;
  vec3 heart = mix(HEART_RIM, ink.rgb, covered(emblem(local / core, HEART) * core));
  color = twoTone(distance, glyph == HEART ? heart : pale);
}
