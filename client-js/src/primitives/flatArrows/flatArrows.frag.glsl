// Cuts an arrow's shaft and head out of its quad.

// The center and the size of the box around an own head's shape.
uniform vec4 uHeadBounds;

flat in vec4 vTipAndBack;
flat in vec4 vSizes;
flat in vec2 vHeads;
flat in vec4 vShaftColor;
flat in vec4 vHeadColor;
flat in int vElement;

// The share of a pixel, centered at `at`, that lies between two edges.
float between(float at, float from, float to) {
  return max(0.0, coverageAt(at - to) - coverageAt(at - from));
}

#ifdef OWN_HEAD
// A shape may be notched or round, so the shaft runs on into it.
const float NECK = 0.6;

float headCoverage(float behind, float aside) {
  vec2 scale = uHeadBounds.zw / vec2(2.0 * vSizes.y, vSizes.z);
  vec2 offset = vec2(aside, 0.5 * vSizes.z - behind) + uHeadBounds.xy / scale;
  return coverageAt(shapeAt(0, offset, mat2(scale.x, 0.0, 0.0, scale.y)).distance);
}
#else
const float NECK = 1.0;

float headCoverage(float behind, float aside) {
  vec2 flank = normalize(vSizes.zy);
  float within = coverageAt(cross2(flank, vec2(behind, aside))) - 1.0 + coverageAt(cross2(flank, vec2(behind, -aside)));
  return coverageAt(behind - vSizes.z) * max(0.0, within);
}
#endif

void main() {
  vec2 offset = gl_FragCoord.xy - vTipAndBack.xy;
  float behind = dot(offset, vTipAndBack.zw);
  float aside = cross2(vTipAndBack.zw, offset);
  vec2 necks = NECK * vSizes.z * vHeads;
  float shaft = between(behind, necks.x, vSizes.w - necks.y) * between(aside, -vSizes.x, vSizes.x);
#ifdef DASHES
  if (behind > vSizes.z * vHeads.x + 1.0) shaft *= dashCoverage(0, behind - vSizes.z * vHeads.x);
#endif
  float head = 0.0;
  if (vHeads.x > 0.0) head = headCoverage(behind, aside);
  if (vHeads.y > 0.0) head += headCoverage(vSizes.w - behind, -aside);
  float coverage = min(shaft + head, 1.0);
  emit(blend(vShaftColor, vHeadColor, min(head / max(coverage, 1e-6), 1.0)), coverage, vElement);
}
