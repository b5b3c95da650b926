// Places the quad of each segment of a line; lines.glsl explains the method.
uniform bool uPaired;
// 0 for miter, 1 for bevel, 2 for round.
uniform int uJoin;
// The cosine of the sharpest turn that is mitered.
uniform float uSharpestMiter;
uniform bool uHasLoops;
uniform sampler2D uLoops;
uniform sampler2D uRuns;
uniform float uLift;
// How far a quad reaches beyond the line's edge.
uniform float uFringe;
// The first and the last point of the run that has grown.
uniform ivec2 uHovered;
uniform float uGrowth;
// Whether a run that is too short to see is drawn as a dot.
uniform bool uDots;

// The two ends, in pixels.
flat out vec4 vEnds;
// Per end: the direction in which the neighbor leaves it, the neighbor's length, and the kind of end.
flat out vec4 vStart;
flat out vec4 vEnd;
flat out vec4 vStartValue;
flat out vec4 vEndValue;
flat out vec2 vWidths;
// The direction and the length.
flat out vec3 vCourse;
// Per end: where its corner points.
flat out vec4 vApexes;
// At the start: the place in the dash pattern and the inset that is left. At the end: the inset that is left. Then the pattern.
flat out vec4 vRun;
flat out int vElement;

const float SHORTEST = 1e-4;
// In points. A longer run is not looked through.
const int LONGEST_DOT = 20000;

int neighborOf(int point, int usual) {
  int across = uHasLoops ? int(numberAt(uLoops, point)) : 0;
  return across > 0 ? across - 1 : usual;
}

// Describes the end at `point`, which the segment reaches going `outward`. Both segments at a corner decide alike.
vec4 describeEnd(vec3 point, vec2 pixel, vec2 outward, float ownLength, float halfWidth, int neighbor) {
  vec4 capped = vec4(0.0, 0.0, 0.0, CAPPED);
  if (uPaired || neighbor < 0 || neighbor >= uCount) return capped;
  vec4 beyond = pointAt(uPoints, uPointsFrame, neighbor);
  if (beyond.w == 0.0) return capped;
  vec2 onward = toPixel(toward(point, beyond.xyz, reachWithinGuard(point, beyond.xyz))).xy - pixel;
  float nextLength = length(onward);
  // A repeated point gives no direction; a round end closes the corner whatever comes after.
  if (nextLength < SHORTEST) return vec4(outward, 0.0, ROUNDED);
  onward /= nextLength;

  float cosine = dot(outward, onward);
  float overhang = (halfWidth + 1.0) * abs(cross2(outward, onward)) / max(1.0 + cosine, 1e-6);
  // A miter needs room on both segments, but a slight bend looks the same in every style, and is always mitered.
  bool fits = overhang <= min(ownLength, nextLength);
  bool slight = halfWidth * (1.0 - cosine) < 0.2 && cosine > 0.8;
  bool withinMiterLimit = cosine >= uSharpestMiter;
  float kind = ROUNDED;
  if (slight || (uJoin == 0 && withinMiterLimit && fits)) kind = MITERED;
  else if (uJoin == 1 || (uJoin == 0 && !withinMiterLimit)) kind = BEVELED;
  return vec4(onward, nextLength, kind);
}

// Returns whether a run starts at a point and ends within a pixel of it. A tiny closed one is an outline, and no value.
bool isDot(int first, vec4 point) {
  if (!uDots || (first > 0 && pointAt(uPoints, uPointsFrame, first - 1).w != 0.0) || !isShown(point)) return false;
  vec2 pixel = toPixel(point.xyz).xy;
  vec3 last = point.xyz;
  bool moves = false;
  for (int i = first + 1; i < uCount; i++) {
    vec4 next = pointAt(uPoints, uPointsFrame, i);
    if (next.w == 0.0) break;
    if (i - first > LONGEST_DOT || !(distance(toPixel(next.xyz).xy, pixel) < uRatio)) return false;
    moves = moves || next.xyz != point.xyz;
    last = next.xyz;
  }
  return !moves || last != point.xyz;
}

void drawDot(int first, vec3 point) {
  vec3 pixel = toPixel(point);
  float width = uWidthAt(first);
  vWidths = vec2(width > 0.0 ? (2.0 * width + 1.0) * uRatio : 0.0);
  vEnds = pixel.xyxy;
  vStart = vec4(-1.0, 0.0, 0.0, ROUNDED);
  vEnd = vec4(1.0, 0.0, 0.0, ROUNDED);
  vCourse = vec3(1.0, 0.0, 0.0);
  vApexes = vec4(0.0);
  vStartValue = paintValue(first);
  vEndValue = vStartValue;
  vRun = vec4(0.0, -1e6, -1e6, 0.0);
  vElement = first;
  gl_Position = fromPixel(pixel.xy + (CORNER * 2.0 - 1.0) * (halfOf(vWidths.x) + 1.0), pixel.z - uLift);
}

void main() {
  gl_Position = NOWHERE;
  if (QUAD >= uCount) return;
  int first = uPaired ? 2 * QUAD : QUAD;
  vec4 from = pointAt(uPoints, uPointsFrame, first);
  if (isDot(first, from)) {
    drawDot(first, from.xyz);
    return;
  }
  if (!uPaired && first + 1 >= uCount) return;
  vec4 to = pointAt(uPoints, uPointsFrame, first + 1);
  if (from.w == 0.0 || to.w == 0.0 || from.xyz == to.xyz) return;
  vec3 origin = from.xyz;
#ifdef ENDLESS
  vec3 stride = normalize(to.xyz - from.xyz);
  vec3 nearest = from.xyz - stride * dot(from.xyz, stride);
  from.xyz = nearest - 64.0 * stride;
  to.xyz = nearest + 64.0 * stride;
#endif

  // Cut to the guard first: far-off pixels would cost precision, and in 3D may lie behind the camera.
  float forward = reachWithinGuard(from.xyz, to.xyz);
  float backward = reachWithinGuard(to.xyz, from.xyz);
  if (forward + backward < 1.0 - 1e-6) return;
  vec3 start = toPixel(toward(to.xyz, from.xyz, backward));
  vec3 end = toPixel(toward(from.xyz, to.xyz, forward));
  float span = distance(start.xy, end.xy);
  if (span < SHORTEST) return;
  vec2 direction = (end.xy - start.xy) / span;

  vec2 widths = vec2(uWidthAt(first), uWidthAt(first + 1)) * uRatio;
  if (first >= uHovered.x && first < uHovered.y) widths *= uGrowth;
  vWidths = mix(widths.yx, widths, vec2(backward, forward));
  vEnds = vec4(start.xy, end.xy);
  vStart = describeEnd(from.xyz, start.xy, -direction, span, halfOf(vWidths.x), backward < 1.0 ? -1 : neighborOf(first, first - 1));
  vEnd = describeEnd(to.xyz, end.xy, direction, span, halfOf(vWidths.y), forward < 1.0 ? -1 : neighborOf(first + 1, first + 2));
  vCourse = vec3(direction, span);
  vApexes = vec4(normalize(-direction - vStart.xy), normalize(direction - vEnd.xy));
  vStartValue = mix(paintValue(first + 1), paintValue(first), backward);
  vEndValue = mix(paintValue(first), paintValue(first + 1), forward);
  vElement = first;
#ifdef MEASURED
  vec2 cutOff = vec2(dot(start.xy - toPixel(origin).xy, direction), distance(end.xy, toPixel(to.xyz).xy));
  vRun = vec4(vec3(texelAt(uRuns, first).xy, texelAt(uRuns, first + 1).z) * uRatio + vec3(cutOff.x, -abs(cutOff)), texelAt(uRuns, first).w);
#endif

  bool atEnd = CORNER.x > 0.5;
  vec4 corner = atEnd ? vEnd : vStart;
  vec2 outward = atEnd ? direction : -direction;
  vec2 aside = leftOf(direction) * (CORNER.y * 2.0 - 1.0);
  vec2 offset = aside + outward;
  float reach = halfOf(max(vWidths.x, vWidths.y));
  if (corner.w == MITERED) {
    vec2 tangent = outward + corner.xy;
    offset = aside - outward * dot(aside, tangent) / dot(outward, tangent);
  }
  vec3 pixel = atEnd ? end : start;
  gl_Position = fromPixel(pixel.xy + offset * (reach + uFringe), pixel.z - uLift);
}
