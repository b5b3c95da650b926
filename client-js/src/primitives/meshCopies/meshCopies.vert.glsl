// An instance is a batch of copies. `place` gives a copy's origin and its axes in world space, or says that it is not drawn.
#ifdef AT_POINTS
uniform mat3 uToWorld;
// The last index among the scales and among the turns.
uniform ivec2 uLasts;

bool place(int copy, out vec3 origin, out mat3 axes) {
  vec4 point = pointAt(uTails, uTailsFrame, copy);
  vec4 scale = texelAt(uScales, min(copy, uLasts.x));
  vec3 q = texelAt(uTurns, min(copy, uLasts.y)).xyz;
  mat3 crossed = mat3(0.0, q.z, -q.y, -q.z, 0.0, q.x, q.y, -q.x, 0.0);
  mat3 turn = mat3(1.0) + 2.0 * (sqrt(max(0.0, 1.0 - dot(q, q))) * crossed + crossed * crossed);
  origin = point.xyz * uHalf;
  axes = uToWorld * mat3(turn[0] * scale.x, turn[1] * scale.y, turn[2] * scale.z);
  return point.w * scale.w > 0.0;
}
#else
// The widths of shaft and head, the head's length, and the least length at which nothing shrinks.
uniform vec4 uSizes;
// 0 for the shaft, 1 for the head, 2 for the head at the start.
uniform int uPart;
uniform bool uDoubleHeaded;

// An arrow is built in world space, so it stays round however unequal the axes' scales are.
bool place(int copy, out vec3 origin, out mat3 axes) {
  vec4 tail = pointAt(uTails, uTailsFrame, copy);
  vec4 tip = pointAt(uTips, uTipsFrame, copy);
  vec3 stride = (tip.xyz - tail.xyz) * uHalf * (uPart == 2 ? -1.0 : 1.0);
  float span = length(stride);
  vec3 sizes = uSizes.xyz * (span < uSizes.w ? span / uSizes.w : 1.0);
  float base = uPart > 0 ? span - sizes.z : uDoubleHeaded ? sizes.z : 0.0;
  float top = uPart > 0 ? span : span - sizes.z;
  float width = uPart > 0 ? sizes.y : sizes.x;

  vec3 forward = stride / max(span, 1e-20);
  vec3 side = normalize(cross(abs(forward.z) < 0.9 ? vec3(0.0, 0.0, 1.0) : vec3(1.0, 0.0, 0.0), forward));
  origin = (uPart == 2 ? tip : tail).xyz * uHalf + forward * base;
  axes = mat3(side * width, cross(forward, side) * width, forward * (top - base));
  return tail.w * tip.w > 0.0 && top - base > 1e-7;
}
#endif

void main() {
  gl_Position = NOWHERE;
  vec3 origin;
  mat3 axes;
  int copy = (gl_InstanceID * uBatch.y + gl_VertexID / uBatch.x) * uBatch.z;
  if (copy >= uBatch.w || !place(copy, origin, axes)) return;
  vec4 local = texelAt(uTemplate, thisVertex());
  emitCorner(vec4(origin + axes * local.xyz, local.w > 0.0 ? 1.0 : -1e9), forNormals(axes), copy, copy);
}
