// A paint whose elements are texels. They are filtered here and not by the GPU, so a texture may have any shape, hold
// numbers and NaN, and have layers. While texels are blended, colors are premultiplied and NaN is a weight.
#ifdef PAINT_TEXTURE
uniform ivec3 PAINTSize;
// 0 to clamp, 1 to repeat, 2 to mirror.
uniform ivec3 PAINTWraps;
// Whether texels are blended where the texture is reduced, and where it is enlarged.
uniform vec2 PAINTBlends;
uniform sampler2D PAINTMipmap;
uniform float PAINTAnisotropy;

vec4 PAINTTexel(vec3 texel, vec3 size, int levelStart) {
  vec3 mirrored = size - 0.5 - abs(mod(texel + 0.5, 2.0 * size) - size);
  texel = mix(texel, mod(texel + 0.5, size) - 0.5, equal(PAINTWraps, ivec3(1)));
  ivec3 at = ivec3(clamp(mix(texel, mirrored, equal(PAINTWraps, ivec3(2))), vec3(0.0), size - 1.0) + 0.5);
  int index = (at.z * int(size.y) + at.y) * int(size.x) + at.x;
#ifdef PAINT_MIPMAP
  if (levelStart >= 0) return texelAt(PAINTMipmap, levelStart + index);
#endif
  vec4 value = PAINTValue(index);
#ifdef PAINT_COLORS
  value.rgb *= value.a;
#endif
  return value;
}

vec4 PAINTFiltered(vec3 at, bool blends, vec3 size, int levelStart) {
  vec3 from = blends ? at - 0.5 : floor(at);
  int corners = !blends ? 1 : size.z > 1.0 ? 8 : 4;
  if (corners == 4) from.z = 0.0;
  vec4 sum = vec4(0.0);
  for (int corner = 0; corner < corners; corner++) {
    vec3 step = vec3(ivec3(corner, corner >> 1, corner >> 2) & 1);
    vec3 weights = mix(1.0 - fract(from), fract(from), step);
    sum += weights.x * weights.y * weights.z * PAINTTexel(floor(from) + step, size, levelStart);
  }
  return sum;
}

#ifdef PAINT_MIPMAP
vec4 PAINTAtLevel(vec2 at, int level) {
  ivec2 size = PAINTSize.xy;
  int start = -1;
  float reduction = 1.0;
  for (int i = 0; i < level && size != ivec2(1); i++) {
    start = i == 0 ? 0 : start + size.x * size.y;
    size = (size + 1) >> 1;
    reduction *= 2.0;
  }
  // A level's last texel may cover less than the others, which must not add up from tile to tile.
  vec2 tiles = floor(at / vec2(PAINTSize.xy));
  vec2 within = (at - tiles * vec2(PAINTSize.xy)) / reduction + tiles * vec2(size);
  return PAINTFiltered(vec3(within, 0.0), true, vec3(size, 1.0), start);
}

// Takes some samples along the pixel's longer side, each from the two levels that suit its share.
vec4 PAINTAveraged(vec2 at, vec2 longer, float shorter) {
  float samples = clamp(round(length(longer) / max(shorter, 1.0)), 1.0, PAINTAnisotropy);
  float level = max(0.0, log2(length(longer) / samples) - 0.25);
  vec4 sum = vec4(0.0);
  for (int i = 0; i < 2 * int(samples); i++) {
    float weight = (i & 1) == 0 ? 1.0 - fract(level) : fract(level);
    sum += weight * PAINTAtLevel(at + longer * ((float(i >> 1) + 0.5) / samples - 0.5), int(level) + (i & 1));
  }
  return sum / samples;
}
#endif

// Returns the value at a place that is counted in texels from the top left, given its change per pixel across and up.
vec4 PAINTSample(vec3 at, vec2 across, vec2 up) {
  vec2 longer = dot(across, across) > dot(up, up) ? across : up;
  bool isReduced = dot(longer, longer) > 1.01;
  bool blends = PAINTBlends[isReduced ? 0 : 1] > 0.0;
  vec4 sum;
#ifdef PAINT_MIPMAP
  if (isReduced && blends) sum = PAINTAveraged(at.xy, longer, min(length(across), length(up)));
  else
#endif
  sum = PAINTFiltered(at, blends, vec3(PAINTSize), -1);
#ifdef PAINT_NUMBERS
  // A NaN keeps to its own texel, and leaves the blend to the others.
  bool isNan = sum.w > 0.999 || (sum.w > 0.0 && PAINTTexel(floor(at), vec3(PAINTSize), -1).w > 0.0);
  return isNan ? vec4(0.0, 0.0, 0.0, 1.0) : vec4(sum.x / (1.0 - sum.w), 0.0, 0.0, 0.0);
#else
  return vec4(sum.rgb / max(sum.a, 1e-6), sum.a);
#endif
}
#endif
