// The arcade's ship arriving: it appears from tail to nose, then shimmers while it is invulnerable.
uniform float progress;

// The share of the effect that the ship takes to appear.
const float PRINTING = 0.25;
const vec3 BEAM = vec3(0.45, 0.95, 1.0);

void material(inout Surface surface, vec2 uv, vec2 world) {
  float ragged = 0.12 * sin(floor(uv.y * 18.0) * 12.7);
  float behindBeam = progress / PRINTING * 1.4 - 0.15 - uv.x + ragged;
  float heat = 1.0 - smoothstep(0.0, 0.25, behindBeam);
  float shimmer = (0.5 + 0.5 * sin(uv.x * 14.0 - progress * 40.0)) * smoothstep(0.0, 0.15, 1.0 - progress);
  surface.alpha *= step(0.0, behindBeam);
  surface.albedo = mix(surface.albedo, BEAM, max(heat, 0.7 * shimmer));
  surface.emission += 5.0 * heat + 1.2 * shimmer;
}
