// Shared by all vertex shaders.

// A place beyond the far plane: whatever has all its corners here is dropped.
const vec4 NOWHERE = vec4(0.0, 0.0, 2.0, 1.0);

// A quad is four vertices, and an instance is 1024 quads.
#define QUAD (gl_InstanceID * 1024 + (gl_VertexID >> 2))
#define CORNER vec2(gl_VertexID & 1, (gl_VertexID >> 1) & 1)

uniform int uCount;
// In unit space. A point is in front of the camera if its dot product with this is not negative.
uniform vec4 uNearPlane;

// Returns a point in unit space, with w = 0 for a gap. `frame` holds the scale and the shift that take it there.
vec4 pointAt(sampler2D points, vec3 frame[2], int index) {
  vec4 stored = texelAt(points, index);
  return vec4(stored.xyz * frame[0] + frame[1], stored.w);
}

bool isShown(vec4 point) {
  return point.w > 0.0 && all(lessThanEqual(abs(point.xyz), uGuard)) && dot(vec4(point.xyz, 1.0), uNearPlane) >= 0.0;
}

// Returns the pixel and the depth.
vec3 toPixel(vec3 unit) {
  vec4 projected = uCamera * vec4(unit * uHalf, 1.0);
  return projected.xyz / projected.w;
}

vec4 fromPixel(vec2 pixel, float depth) {
  return vec4(pixel / uCanvas * 2.0 - 1.0, depth, 1.0);
}

vec4 fromWorld(vec3 world) {
  vec4 projected = uCamera * vec4(world, 1.0);
  return vec4(projected.xy / uCanvas * 2.0 - projected.w, projected.zw);
}

// Returns how far one gets from `from` toward `to` before leaving the guard: 1 for all the way, below 0 for never in.
float reachWithinGuard(vec3 from, vec3 to) {
  float reach = 1.0;
  for (int d = 0; d < 3; d++) {
    float stride = to[d] - from[d];
    if (stride != 0.0) reach = min(reach, (sign(stride) * uGuard[d] - from[d]) / stride);
    else if (abs(from[d]) > uGuard[d]) reach = -1.0;
  }
  vec2 ahead = vec2(dot(vec4(from, 1.0), uNearPlane), dot(vec4(to, 1.0), uNearPlane));
  if (ahead.y < 0.0) reach = min(reach, ahead.x < 0.0 ? -1.0 : ahead.x / (ahead.x - ahead.y));
  return reach;
}

vec3 toward(vec3 from, vec3 to, float reach) {
  return reach < 1.0 ? from + reach * (to - from) : to;
}
