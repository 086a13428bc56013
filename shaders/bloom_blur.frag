// Four bilinear taps. Run down a chain of halving targets and back up, it spreads light widely.
uniform mediump sampler2D source;
uniform vec2 spread;

in vec2 uv;
out vec4 blurred;

void main() {
  vec2 across = vec2(spread.x, -spread.y);
  blurred = 0.25 * (
    texture(source, uv + spread) + texture(source, uv - spread) +
    texture(source, uv + across) + texture(source, uv - across)
  );
}
