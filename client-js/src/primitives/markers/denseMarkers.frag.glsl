// Shows what DiscPainter.ts drew.
uniform sampler2D uColors;
uniform sampler2D uTops;
uniform ivec2 uSize;
// From a pixel of the canvas to one of the picture.
uniform mat3 uToPicture;
// The alpha is negative if the picture has colors of its own.
uniform vec4 uOneColor;

void main() {
  ivec2 pixel = ivec2(floor((uToPicture * vec3(gl_FragCoord.xy, 1.0)).xy));
  if (any(lessThan(pixel, ivec2(0))) || any(greaterThanEqual(pixel, uSize))) discard;
  int at = pixel.y * uSize.x + pixel.x;
  vec4 color = texelAt(uColors, at);
  int top = 1;
#ifdef PICKING
  top = indexAt(uTops, at);
  if (top == 0) discard;
#endif
  emit(vec4(uOneColor.a < 0.0 ? color.rgb : uOneColor.rgb, color.a), 1.0, top - 1);
}
