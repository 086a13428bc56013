// Four bilinear taps. Run down a chain of halving targets and back up, it spreads light widely.
uniform mediump sampler2D source;
uniform vec2 spread;

in vec2 uv;
out vec4 blurred;

void main() {
  vec2 across = vec2(spread.x, -spread.y);
  blurred = 0.25 * (
    textureLod(source, uv + spread, 0.0) + textureLod(source, uv - spread, 0.0) +
    textureLod(source, uv + across, 0.0) + textureLod(source, uv - across, 0.0)
  );
}
