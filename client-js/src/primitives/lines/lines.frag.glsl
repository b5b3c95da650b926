// Cuts a segment's caps, corners and dashes out of its quad.
// 0 for butt, 1 for square, 2 for round.
uniform int uCap;

flat in vec4 vEnds;
flat in vec4 vStart;
flat in vec4 vEnd;
#if defined(paint_COLORS) || defined(paint_NUMBERS)
flat in vec4 vStartValue;
flat in vec4 vEndValue;
#define VALUE mix(vStartValue, vEndValue, along)
#else
#define VALUE paintValue(0)
#endif
flat in vec2 vWidths;
flat in vec3 vCourse;
flat in vec4 vApexes;
flat in vec4 vRun;
flat in int vElement;

const float FAR = 1e6;

// Returns the distance to the edge that one end adds. `offset` is from that end, and `tie` settles the bisector itself.
float distanceAtEnd(vec2 offset, vec2 outward, vec4 end, vec2 apex, float halfWidth, float tie) {
  if (end.w == MITERED) return -FAR;
  float beyond = dot(offset, outward);
  float toCircle = beyond > 0.0 ? length(offset) - halfWidth : -FAR;
  if (end.w == CAPPED) return uCap == 2 ? toCircle : beyond - (uCap == 1 ? halfWidth : 0.0);
  bool neighborDraws = dot(offset, outward + end.xy) > tie && dot(offset, end.xy) < end.z;
  if (neighborDraws) return FAR;
  if (end.w == ROUNDED) return toCircle;
  return max(toCircle, dot(offset, apex) - halfWidth * abs(cross2(outward, apex)));
}

void main() {
  vec2 fromStart = gl_FragCoord.xy - vEnds.xy;
  vec2 direction = vCourse.xy;
  float span = vCourse.z;
  float travelled = dot(fromStart, direction);
  // A dot has no length.
  float along = span > 0.0 ? clamp(travelled / span, 0.0, 1.0) : 0.0;
  float width = mix(vWidths.x, vWidths.y, along);

  float edge = abs(cross2(direction, fromStart)) - halfOf(width);
  edge = max(edge, distanceAtEnd(fromStart, -direction, vStart, vApexes.xy, halfOf(width), -1e-4));
  edge = max(edge, distanceAtEnd(gl_FragCoord.xy - vEnds.zw, direction, vEnd, vApexes.zw, halfOf(width), 1e-4));
#ifdef MEASURED
  edge = max(edge, max(vRun.y - travelled, vRun.z - (span - travelled)));
#endif
  float coverage = coverageAt(edge);
#ifdef DASHES
  if (span > 0.0) coverage *= dashCoverage(int(vRun.w), vRun.x + travelled);
#endif

  vec4 color = paintColor(VALUE);
  color.a *= min(width, 1.0);
  emit(color, coverage, vElement + int(along > 0.5));
}
