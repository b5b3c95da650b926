// Gives the color of an element. PaintBinding.ts puts a paint's name in the place of PAINT.
// An element's "value" is its color, or for numbers (position in the colormap, 0, 0, whether it is NaN). Values may be
// interpolated, and become colors only afterwards.
uniform sampler2D PAINTData;
uniform sampler2D PAINTStops;
uniform int PAINTLastStop;
uniform bool PAINTBanded;
// The one color or the NaN color, the low clip, and the high clip.
uniform vec4 PAINTColors[3];
uniform float PAINTAlpha;

vec4 PAINTValue(int element) {
#if defined(PAINT_COLORS)
  return texelAt(PAINTData, element).abgr;
#elif defined(PAINT_NUMBERS)
  float position = numberAt(PAINTData, element);
  return position < -1e20 ? vec4(0.0, 0.0, 0.0, 1.0) : vec4(position, 0.0, 0.0, 0.0);
#else
  return PAINTColors[0];
#endif
}

vec4 PAINTColor(vec4 value) {
  vec4 color = value;
#ifdef PAINT_NUMBERS
  // The slack keeps rounding from pushing an end of the range out of it.
  if (value.w > 1e-4) color = PAINTColors[0];
  else if (value.x < -1e-6) color = PAINTColors[1];
  else if (value.x > 1.0 + 1e-6) color = PAINTColors[2];
  else if (PAINTBanded) color = texelAt(PAINTStops, clamp(int(value.x * float(PAINTLastStop + 1)), 0, PAINTLastStop)).abgr;
  else {
    float position = clamp(value.x, 0.0, 1.0) * float(PAINTLastStop);
    int below = min(int(position), PAINTLastStop - 1);
    color = mix(texelAt(PAINTStops, below), texelAt(PAINTStops, below + 1), position - float(below)).abgr;
  }
#endif
  return vec4(color.rgb, color.a * PAINTAlpha);
}
