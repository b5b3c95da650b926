// Takes a normal from data units to world space, up to its length.
uniform vec3 uNormalScale;
uniform bool uHasNormals;

out vec4 vWorld;
centroid out vec3 vNormal;
centroid out vec4 vInk;
flat out int vElement;

void main() {
  vec4 point = pointAt(uPoints, uPointsFrame, gl_VertexID);
  // So far below 0 that no pixel of a triangle with a gap is left.
  vWorld = vec4(point.xyz * uHalf, point.w > 0.0 ? 1.0 : -1e9);
  vNormal = uHasNormals ? texelAt(uNormals, gl_VertexID).xyz * uNormalScale : vec3(0.0);
  vNormal /= max(length(vNormal), 1e-18);
  vInk = paintInk(gl_VertexID);
  // WebGL does not number triangles, so the one under the pointer is found afterwards.
  vElement = 0;
  gl_Position = fromWorld(vWorld.xyz);
}
