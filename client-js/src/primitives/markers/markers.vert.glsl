// A marker is a point sprite if SPRITES is defined, else a quad. Either way its shape is cut out per pixel.
uniform float uSize;
uniform bool uHasSizes;
uniform sampler2D uSizes;
// How far the shape reaches from its center, for a size of 1.
uniform float uReach;
uniform float uStrokeWidth;

flat out vec3 vCenterAndSize;
flat out vec4 vColor;
flat out int vElement;

void main() {
#ifdef SPRITES
  vElement = gl_VertexID;
#else
  vElement = QUAD;
#endif
  gl_Position = NOWHERE;
  gl_PointSize = 1.0;
  if (vElement >= uCount) return;
  vec4 point = pointAt(uPoints, uPointsFrame, vElement);
  float size = (uHasSizes ? numberAt(uSizes, vElement) : uSize) * uRatio;
  if (!isShown(point) || size <= 0.0) return;

  vec3 center = toPixel(point.xyz);
  float reach = uReach * size + 0.5 * uStrokeWidth * uRatio + 0.5;
  vCenterAndSize = vec3(center.xy, size);
  vColor = paintColor(paintInk(vElement));
#ifdef SPRITES
  gl_PointSize = 2.0 * reach;
  gl_Position = fromPixel(center.xy, center.z);
#else
  gl_Position = fromPixel(center.xy + (CORNER * 2.0 - 1.0) * reach, center.z);
#endif
}
