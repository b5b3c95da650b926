// Averages a box of pixels. Those on a surface far off are left out, or each outline would get a halo.
uniform sampler2D uShade;

void main() {
  vec4 here = worldAt(gl_FragCoord.xy);
  vec2 sum = vec2(1e-3);
  int reach = here.w > 0.0 ? uBlur : -1;
  for (int y = -reach; y <= reach; y++) {
    for (int x = -reach; x <= reach; x++) {
      vec2 at = clamp(gl_FragCoord.xy + vec2(x, y), vec2(0.0), uCanvas - 1.0);
      vec4 there = worldAt(at);
      if (distance(here.xyz, there.xyz) < 0.25 * uRadius) sum += there.w * vec2(texelFetch(uShade, ivec2(at), 0).r, 1.0);
    }
  }
  pixelColor = vec4(vec3(sum.x / sum.y), 1.0);
}
