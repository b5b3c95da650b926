// An instance per copy. It is built in world space, so it stays round however unequal the axes' scales are.

// The width and the inset, in world units.
uniform vec2 uLengths;
// Where the template's z = 0 and z = 1 go, each as (fraction of the span, number of insets).
uniform vec4 uStations;

out vec4 vWorld;
centroid out vec3 vNormal;
centroid out vec4 vInk;
flat out int vElement;

void main() {
  gl_Position = NOWHERE;
  vElement = gl_InstanceID;
  vec4 tail = pointAt(uTails, uTailsFrame, vElement);
  vec4 tip = pointAt(uTips, uTipsFrame, vElement);
  vec3 stride = (tip.xyz - tail.xyz) * uHalf;
  float span = length(stride);
  if (tail.w == 0.0 || tip.w == 0.0 || span < 1e-7) return;

  vec2 lengths = span < uLengths.y ? uLengths * span / uLengths.y : uLengths;
  float base = dot(uStations.xy, vec2(span, lengths.y));
  float top = dot(uStations.zw, vec2(span, lengths.y));
  if (top - base < 1e-7) return;
  vec3 scale = vec3(lengths.xx, top - base);

  vec3 forward = stride / span;
  vec3 side = normalize(cross(abs(forward.z) < 0.9 ? vec3(0.0, 0.0, 1.0) : vec3(1.0, 0.0, 0.0), forward));
  mat3 turn = mat3(side, cross(forward, side), forward);
  vec3 local = texelAt(uTemplate, gl_VertexID).xyz * scale + vec3(0.0, 0.0, base);
  vWorld = vec4(tail.xyz * uHalf + turn * local, 1.0);
  vNormal = turn * normalize(texelAt(uNormals, gl_VertexID).xyz * scale.zzx + 1e-12);
  vInk = paintInk(vElement);
  gl_Position = fromWorld(vWorld.xyz);
}
