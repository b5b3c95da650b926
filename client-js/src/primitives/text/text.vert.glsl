// A quad per glyph, from four texels: (element, rotation, offset), (corner, scale, layers behind the letter),
// the sprite, and its own color.
uniform sampler2D uGlyphs;
uniform sampler2D uAtlas;
uniform bool uUpright;

out vec2 vInAtlas;
flat out vec4 vColor;
flat out int vElement;

void main() {
  gl_Position = NOWHERE;
  if (QUAD >= uCount) return;
  vec4 label = texelAt(uGlyphs, 4 * QUAD);
  vec4 glyph = texelAt(uGlyphs, 4 * QUAD + 1);
  vec4 sprite = texelAt(uGlyphs, 4 * QUAD + 2);
  vec4 ownColor = texelAt(uGlyphs, 4 * QUAD + 3);
  vElement = int(label.x);
  vec4 point = pointAt(uPoints, uPointsFrame, vElement);
  if (!isShown(point)) return;

  vec3 anchor = toPixel(point.xyz);
  vec2 along = vec2(cos(label.y), sin(label.y));
  if (glyph.z == 1.0) along = round(along);
  vec2 heading = headingAt(point.xyz, vElement);
  if (uLevelAt(vElement) == 0.0) along = turnedTo(uUpright && heading.x < 0.0 ? -heading : heading) * along;
  vec2 local = glyph.xy + CORNER * sprite.zw * glyph.z;
  // The nudge keeps rounding noise from deciding where an anchor between two pixels goes.
  vec2 pixel = floor(anchor.xy + turnedTo(heading) * label.zw + 0.51) + along * local.x + leftOf(along) * local.y;
  vInAtlas = (sprite.xy + vec2(CORNER.x, 1.0 - CORNER.y) * sprite.zw) / vec2(textureSize(uAtlas, 0));
  vColor = ownColor.a >= 0.0 ? vec4(ownColor.rgb, ownColor.a * paintAlpha) : paintColor(paintValue(vElement));
  // A little nearer, so that a label wins against the marker or line that it names.
  gl_Position = fromPixel(pixel, anchor.z - 1e-3 + 2e-4 * glyph.w);
}
