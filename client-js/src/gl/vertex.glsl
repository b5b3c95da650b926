// Shared by all vertex shaders.

// A place beyond the far plane: whatever has all its corners here is dropped.
const vec4 NOWHERE = vec4(0.0, 0.0, 2.0, 1.0);

// A quad is four vertices, and an instance is 1024 quads.
#define QUAD (gl_InstanceID * 1024 + (gl_VertexID >> 2))
#define CORNER vec2(gl_VertexID & 1, (gl_VertexID >> 1) & 1)

uniform int uCount;
// In unit space. A point is in front of the camera if its dot product with this is not negative.
uniform vec4 uNearPlane;
uniform float uDepthShift;

// Returns a point in unit space, with w = 0 for a gap. `frame` holds the scale and the shift that take it there,
// and the row and column of the first point.
vec4 pointAt(sampler2D points, vec3 frame[3], int index) {
  vec4 stored = texelAt(points, index + 4096 * int(frame[2].x) + int(frame[2].y));
  return vec4(stored.xyz * frame[0] + frame[1], stored.w);
}

bool isKept(vec4 point) {
  return point.w > 0.0 && !isCut(point.xyz);
}

bool isShown(vec4 point) {
  return isKept(point) && all(lessThanEqual(abs(point.xyz), uGuard)) && dot(vec4(point.xyz, 1.0), uNearPlane) >= 0.0;
}

// Returns the pixel and the depth.
vec3 toPixel(vec3 unit) {
  vec4 projected = uCamera * vec4(unit * uHalf, 1.0);
  return projected.xyz / projected.w;
}

// A shift stops at the near and the far plane, so that it never cuts anything away.
float shifted(float depth, float w) {
  return uDepthShift == 0.0 || w <= 0.0 ? depth : clamp(depth + uDepthShift * w, -0.9999 * w, 0.9999 * w);
}

vec4 fromPixel(vec2 pixel, float depth) {
  return vec4(pixel / uCanvas * 2.0 - 1.0, shifted(depth, 1.0), 1.0);
}

vec4 fromWorld(vec3 world) {
  vec4 projected = uCamera * vec4(world, 1.0);
  return vec4(projected.xy / uCanvas * 2.0 - projected.w, shifted(projected.z, projected.w), projected.w);
}

mat2 turnedTo(vec2 heading) {
  return mat2(heading, leftOf(heading));
}

// Returns the direction on the screen of an element's own direction, or else to the right.
vec2 headingAt(vec3 unit, int element) {
#ifdef HEADINGS
  vec4 here = uCamera * vec4(unit * uHalf, 1.0);
  vec4 stride = uCamera * vec4(texelAt(uHeadings, element).xyz * uHeadingScale, 0.0);
  vec2 heading = stride.xy - here.xy / here.w * stride.w;
  if (length(heading) > 1e-12) return normalize(heading);
#endif
  return vec2(1.0, 0.0);
}

float reachBefore(vec4 plane, vec3 from, vec3 to) {
  vec2 ahead = vec2(dot(vec4(from, 1.0), plane), dot(vec4(to, 1.0), plane));
  return ahead.y >= 0.0 ? 1.0 : ahead.x < 0.0 ? -1.0 : ahead.x / (ahead.x - ahead.y);
}

// Returns how far one gets from `from` toward `to` before leaving the guard: 1 for all the way, below 0 for never in.
float reachWithinGuard(vec3 from, vec3 to) {
  float reach = 1.0;
  for (int d = 0; d < 3; d++) {
    float stride = to[d] - from[d];
    if (stride != 0.0) reach = min(reach, (sign(stride) * uGuard[d] - from[d]) / stride);
    else if (abs(from[d]) > uGuard[d]) reach = -1.0;
  }
  #ifdef PLANES
  for (int i = 0; i < PLANES; i++) reach = min(reach, reachBefore(uPlanes[i], from, to));
#endif
  return min(reach, reachBefore(uNearPlane, from, to));
}

vec3 toward(vec3 from, vec3 to, float reach) {
  return reach < 1.0 ? from + reach * (to - from) : to;
}
