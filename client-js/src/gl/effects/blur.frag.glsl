// Averages a box of pixels, without those that show nothing.
uniform sampler2D uDepths;
uniform sampler2D uShade;
uniform int uBlur;

void main() {
  vec2 sum = vec2(1e-3);
  for (int y = -uBlur; y <= uBlur; y++) {
    for (int x = -uBlur; x <= uBlur; x++) {
      ivec2 at = clamp(ivec2(gl_FragCoord.xy) + ivec2(x, y), ivec2(0), ivec2(uCanvas) - 1);
      if (texelFetch(uDepths, at, 0).r < 1.0) sum += vec2(texelFetch(uShade, at, 0).r, 1.0);
    }
  }
  pixelColor = vec4(vec3(sum.x / sum.y), 1.0);
}
