// Places the quad of an image.

// From 0 to 1 across the quad.
out vec2 vPlace;
out vec3 vUnit;

void main() {
  vPlace = CORNER;
  vUnit = pointAt(uPoints, uPointsFrame, gl_VertexID & 3).xyz;
  gl_Position = fromWorld(vUnit * uHalf);
}
