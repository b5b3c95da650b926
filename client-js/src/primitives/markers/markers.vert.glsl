// A marker is a point sprite if SPRITES is defined, else a quad. Either way its shape is cut out per pixel.
uniform vec2 uPixelsPerUnit;
uniform bool uSizedByData;
// How far the shapes reach from their center, for a size of 1.
uniform float uReach;
// Half the stroke's width, and the glow's width.
uniform vec2 uRims;
uniform int uStride;
uniform int uHovered;
uniform float uGrowth;

flat out vec2 vCenter;
flat out vec4 vToShape;
flat out vec4 vColor;
// The element, and its shape.
flat out ivec2 vIndices;

void main() {
#ifdef SPRITES
  int element = gl_VertexID;
#else
  int element = QUAD;
#endif
  gl_Position = NOWHERE;
  gl_PointSize = 1.0;
  if (element >= uCount) return;
  element *= uStride;
  vec4 point = pointAt(uPoints, uPointsFrame, element);
  vec2 size = vec2(uWidthAt(element));
#ifdef HEIGHTS
  size.y = uHeightAt(element);
#endif
  if (element == uHovered) size *= uGrowth;
  // On a flat axis, a marker in data units may reach into view from any distance.
  bool reachesFar = uSizedByData && uCamera[2].xyz == vec3(0.0);
  if (!(reachesFar ? isKept(point) : isShown(point)) || size.x * size.y <= 0.0) return;

  vec2 perUnit = uPixelsPerUnit;
  if (uSizedByData) perUnit /= (uCamera * vec4(point.xyz * uHalf, 1.0)).w;
  mat2 toPixels = turnedTo(headingAt(point.xyz, element)) * mat2(perUnit.x, 0.0, 0.0, perUnit.y);
  vec3 center = toPixel(point.xyz);
  center.xy += toPixels * vec2(uXOffsetAt(element), uYOffsetAt(element));
#ifdef TURNED
  toPixels *= turnedTo(vec2(cos(uRotationAt(element)), sin(uRotationAt(element))));
#endif
  toPixels = mat2(toPixels[0] * size.x, toPixels[1] * size.y);
  vec2 reach = uReach * sqrt(toPixels[0] * toPixels[0] + toPixels[1] * toPixels[1]) + uRims.x + uRims.y + 0.5;

  vCenter = center.xy;
  vToShape = vec4(inverse(toPixels));
  vColor = paintColor(paintValue(element));
  vIndices = ivec2(element, uShapeAt(element));
#ifdef SPRITES
  gl_PointSize = 2.0 * max(reach.x, reach.y);
  gl_Position = fromPixel(center.xy, center.z);
#else
  gl_Position = fromPixel(clamp(center.xy + (CORNER * 2.0 - 1.0) * reach, vec2(0.0), uCanvas), center.z);
#endif
}
