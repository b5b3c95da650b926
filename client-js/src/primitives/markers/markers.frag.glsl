// The shape is a polygon grown by a radius; a circle is a polygon of one corner.
uniform vec2 uCorners[16];
uniform int uCornerCount;
uniform float uRadius;
uniform float uStrokeWidth;
uniform vec4 uStrokeColor;

flat in vec3 vCenterAndSize;
flat in vec4 vColor;
flat in int vElement;

// The distance to the nearest side, negative if a ray to the right crosses an odd number of sides.
float distanceToPolygon(vec2 point) {
  float nearest = 1e9;
  bool inside = false;
  vec2 from = uCorners[uCornerCount - 1];
  for (int i = 0; i < uCornerCount; i++) {
    vec2 to = uCorners[i];
    vec2 side = to - from;
    vec2 offset = point - from;
    nearest = min(nearest, length(offset - side * clamp(dot(offset, side) / dot(side, side), 0.0, 1.0)));
    if ((from.y > point.y) != (to.y > point.y) && cross2(side, offset) * side.y > 0.0) inside = !inside;
    from = to;
  }
  return inside ? -nearest : nearest;
}

void main() {
  float size = vCenterAndSize.z;
  vec2 point = (gl_FragCoord.xy - vCenterAndSize.xy) / size;
  float edge = ((uCornerCount > 1 ? distanceToPolygon(point) : length(point)) - uRadius) * size;
  float coverage = coverageAt(edge);
  vec4 color = vColor;
  if (uStrokeWidth > 0.0) {
    float reach = 0.5 * uStrokeWidth * uRatio;
    coverage = coverageAt(edge - reach);
    color = blend(vColor, uStrokeColor, 1.0 - coverageAt(edge + reach) / max(coverage, 1e-6));
  }
  emit(color, coverage, vElement);
}
