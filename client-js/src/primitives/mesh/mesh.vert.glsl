// Places the vertices of a mesh.
uniform mat3 uNormalsToWorld;

void main() {
  vec4 point = pointAt(uPoints, uPointsFrame, thisVertex());
#ifdef PAINTED_PER_FACE
  int painted = thisFace();
#else
  int painted = thisVertex();
#endif
  // A gap's w is so far below 0 that no pixel of its triangles is left. The picked triangle is found afterwards.
  emitCorner(vec4(point.xyz * uHalf, point.w > 0.0 ? 1.0 : -1e9), uNormalsToWorld, painted, 0);
}
