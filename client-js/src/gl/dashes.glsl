#ifdef DASHES
// Where each dash and each gap ends, in logical pixels.
uniform float uDashEnds[16];
uniform int uDashRuns;

// Returns how much of a pixel is inked, some device pixels along a line.
float dashCoverage(float along) {
  float period = uDashEnds[uDashRuns - 1];
  float at = mod(along / uRatio, period);
  float outside = period - at;
  float start = 0.0;
  for (int i = 0; i < uDashRuns; i += 2) {
    outside = min(outside, max(start - at, at - uDashEnds[i]));
    start = uDashEnds[i + 1];
  }
  return clamp(0.5 - outside * uRatio, 0.0, 1.0);
}
#endif
