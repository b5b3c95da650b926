// Casts a ray through a volume for each pixel.
uniform highp sampler3D uVoxels;
uniform mat4 uBoxToUnit;
uniform mat4 uBoxToPixel;
uniform mat4 uPixelToBox;
uniform mat3 uNormalsToWorld;
uniform vec3 uSize;
uniform float uSteps;
uniform float uIso;
uniform float uAbsorption;
uniform float uDepthShift;

// Just under opaque, so that a cloud is drawn once, after all that it may lie in front of.
const float CLOUD_ALPHA = 0.995;

// Returns the position in the colormap, and whether there is a value.
vec2 valueAt(vec3 place) {
  vec2 stored = textureLod(uVoxels, (place * (uSize - 1.0) + 0.5) / uSize, 0.0).xy;
  return vec2(stored.x / max(stored.y, 0.001), step(0.5, stored.y));
}

vec4 colorOf(float position) {
  return paintColor(vec4(position, 0.0, 0.0, 0.0));
}

// Narrows a stretch of the ray to where start + t * rate is not negative.
void keep(inout vec2 stretch, float start, float rate) {
  if (rate > 0.0) stretch.x = max(stretch.x, -start / rate);
  else if (rate < 0.0) stretch.y = min(stretch.y, -start / rate);
  else if (start < 0.0) stretch.y = -1.0;
}

vec2 stretchOf(vec3 origin, vec3 way) {
  vec2 stretch = vec2(0.0, 1e30);
  vec4 unit = uBoxToUnit * vec4(origin, 1.0);
  vec4 unitWay = uBoxToUnit * vec4(way, 0.0);
  for (int d = 0; d < 3; d++) {
    keep(stretch, origin[d], way[d]);
    keep(stretch, 1.0 - origin[d], -way[d]);
    keep(stretch, uGuard[d] + unit[d], unitWay[d]);
    keep(stretch, uGuard[d] - unit[d], -unitWay[d]);
  }
#ifdef PLANES
  for (int i = 0; i < PLANES; i++) keep(stretch, dot(unit, uPlanes[i]), dot(unitWay, uPlanes[i]));
#endif
  return stretch;
}

void main() {
  vec4 near = uPixelToBox * vec4(gl_FragCoord.xy, -1.0, 1.0);
  vec4 beyond = uPixelToBox * vec4(gl_FragCoord.xy, 0.9, 1.0);
  vec3 origin = near.xyz / near.w;
  vec3 way = normalize(beyond.xyz / beyond.w - origin);
  vec2 stretch = stretchOf(origin, way);
  vec3 entry = origin + stretch.x * way;
  float steps = max(0.0, ceil((stretch.y - stretch.x) * uSteps));
  float stride = (stretch.y - stretch.x) / max(steps, 1.0);
  vec4 color = vec4(0.0);
  // How far along the ray the picture lies in depth.
  float found = -1.0;

#if defined(ISOSURFACE)
  color = colorOf(uIso);
  if (uPass == (color.a > 0.996 ? TRANSLUCENT_PARTS : OPAQUE_PARTS)) steps = 0.0;
  vec2 before = valueAt(entry);
  for (float i = 1.0; i <= steps && found < 0.0; i++) {
    vec2 here = valueAt(entry + i * stride * way);
    if (here.y * before.y > 0.0 && (here.x >= uIso) != (before.x >= uIso)) found = stride * (i - (here.x - uIso) / (here.x - before.x));
    before = here;
  }
#elif defined(ABSORPTION)
  if (uPass == OPAQUE_PARTS) steps = 0.0;
  float weighted = 0.0;
  for (float i = 0.5; i < steps && color.a < CLOUD_ALPHA; i++) {
    vec2 here = valueAt(entry + i * stride * way);
    vec4 own = colorOf(here.x);
    float share = (1.0 - color.a) * (1.0 - exp(-uAbsorption * stride * here.y * own.a * clamp(here.x, 0.0, 1.0)));
    color += share * vec4(own.rgb, 1.0);
    weighted += share * i * stride;
  }
  if (color.a > 0.002) found = weighted / color.a;
  color = vec4(color.rgb / max(color.a, 1e-6), min(color.a, CLOUD_ALPHA));
#else
  if (uPass == OPAQUE_PARTS) steps = 0.0;
  float greatest = -1e30;
  for (float i = 0.5; i < steps; i++) {
    vec2 here = valueAt(entry + i * stride * way);
    if (here.y > 0.0 && here.x > greatest) {
      greatest = here.x;
      found = i * stride;
    }
  }
  // Half floats may round an end of the range out of it.
  color = colorOf(abs(greatest - 0.5) < 0.501 ? clamp(greatest, 0.0, 1.0) : greatest);
  color.a = min(color.a, CLOUD_ALPHA);
#endif
  if (found < 0.0) discard;

  vec3 place = entry + found * way;
#ifdef LIT
  vec3 slope;
  for (int d = 0; d < 3; d++) {
    vec3 aside = vec3(equal(ivec3(d), ivec3(0, 1, 2))) / uSize;
    slope[d] = (valueAt(place + aside).x - valueAt(place - aside).x) * uSize[d];
  }
  vec3 normal = normalize(uNormalsToWorld * (dot(slope, way) < 0.0 ? slope : -slope - 1e-9 * way));
  color.rgb = lit(color.rgb, (uBoxToUnit * vec4(place, 1.0)).xyz * uHalf, normal);
#endif
  vec4 projected = uBoxToPixel * vec4(place, 1.0);
  gl_FragDepth = 0.5 + 0.5 * clamp(projected.z / projected.w + uDepthShift, -0.9999, 0.9999);
  ivec3 nearest = ivec3(clamp(place, 0.0, 1.0) * (uSize - 1.0) + 0.5);
#ifdef PICKING
  if (color.a < 0.1) discard;
#endif
  emit(color, 1.0, (nearest.z * int(uSize.y) + nearest.y) * int(uSize.x) + nearest.x);
}
