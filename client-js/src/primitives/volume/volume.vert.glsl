// One quad around the box on the screen, or over the whole canvas where a corner lies behind the eye.
uniform mat4 uBoxToPixel;

void main() {
  vec2 low = uCanvas;
  vec2 high = vec2(0.0);
  for (int i = 0; i < 8; i++) {
    vec4 corner = uBoxToPixel * vec4(ivec3(i, i >> 1, i >> 2) & 1, 1.0);
    low = min(low, corner.w > 0.0 ? corner.xy / corner.w : vec2(0.0));
    high = max(high, corner.w > 0.0 ? corner.xy / corner.w : uCanvas);
  }
  gl_Position = fromPixel(clamp(mix(low - 1.0, high + 1.0, CORNER), vec2(0.0), uCanvas), 0.0);
}
