// Ambient occlusion from depth alone. Points are scattered over the half ball above each pixel's surface, and the pixel
// is the darker the more of them lie behind something. Neighbors scatter differently, and a blur evens that out.
uniform float uBias;
uniform int uSamples;

const float GOLDEN_ANGLE = 2.399963;

// Of the two neighbors, the nearer one is on the same surface.
vec3 slope(vec3 here, vec2 step) {
  vec3 ahead = worldAt(gl_FragCoord.xy + step).xyz - here;
  vec3 behind = here - worldAt(gl_FragCoord.xy - step).xyz;
  return dot(ahead, ahead) < dot(behind, behind) ? ahead : behind;
}

void main() {
  pixelColor = vec4(1.0);
  vec4 here = worldAt(gl_FragCoord.xy);
  if (here.w == 0.0) return;
  vec3 across = normalize(slope(here.xyz, vec2(1.0, 0.0)));
  vec3 normal = normalize(cross(across, slope(here.xyz, vec2(0.0, 1.0))));
  mat3 frame = uRadius * mat3(across, cross(normal, across), normal);
  vec3 towardEye = transpose(uView)[2].xyz;
  int side = 2 * uBlur + 1;
  ivec2 inTile = ivec2(gl_FragCoord.xy) % side;
  float variation = (float(inTile.x + side * inTile.y) + 0.5) / float(side * side);

  float hidden = 0.0;
  for (int i = 0; i < uSamples; i++) {
    float share = (float(i) + variation) / float(uSamples);
    float height = fract(float(i) * 0.7548777 + 7.0 * variation);
    float angle = float(i) * GOLDEN_ANGLE + 69.1 * variation;
    vec3 offset = vec3(sqrt(1.0 - height * height) * vec2(cos(angle), sin(angle)), height);
    vec3 point = here.xyz + frame * offset * mix(0.1, 1.0, share * share);
    vec4 projected = uCamera * vec4(point, 1.0);
    vec4 seen = worldAt(projected.xy / projected.w);
    float nearness = smoothstep(0.0, 1.0, uRadius / max(abs(dot(seen.xyz - here.xyz, towardEye)), 1e-6));
    if (dot(seen.xyz - point, towardEye) > uBias) hidden += seen.w * nearness;
  }
  pixelColor.r = 1.0 - hidden / float(uSamples);
}
