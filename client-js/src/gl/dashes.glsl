// Cuts the dashes out of a line.
#ifdef DASHES
// Per pattern, 16 places where its dashes and gaps end in turn, in logical pixels.
uniform vec4 uDashEnds[32];
uniform int uDashRuns[8];

float dashEnd(int pattern, int run) {
  return uDashEnds[4 * pattern + (run >> 2)][run & 3];
}

// Returns how much of a pixel a dash covers, some device pixels along a line.
float dashCoverage(int pattern, float along) {
  int runs = uDashRuns[pattern];
  if (runs == 0) return 1.0;
  float period = dashEnd(pattern, runs - 1);
  float at = mod(along / uRatio, period);
  float outside = period - at;
  float start = 0.0;
  for (int i = 0; i < runs; i += 2) {
    outside = min(outside, max(start - at, at - dashEnd(pattern, i)));
    start = dashEnd(pattern, i + 1);
  }
  return clamp(0.5 - outside * uRatio, 0.0, 1.0);
}
#endif
