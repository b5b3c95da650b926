flat in vec4 vTipAndBack;
flat in vec4 vSizes;
flat in vec4 vShaftColor;
flat in vec4 vHeadColor;
flat in int vElement;

// The share of a pixel, centered at `at`, that lies between two edges.
float between(float at, float from, float to) {
  return max(0.0, coverageAt(at - to) - coverageAt(at - from));
}

void main() {
  vec2 offset = gl_FragCoord.xy - vTipAndBack.xy;
  float behind = dot(offset, vTipAndBack.zw);
  float aside = abs(cross2(vTipAndBack.zw, offset));
  float shaft = between(behind, vSizes.z, vSizes.w) * between(aside, -vSizes.x, vSizes.x);
  float head = 0.0;
  if (vSizes.z > 0.0) {
    vec2 flank = normalize(vSizes.zy);
    float within = coverageAt(cross2(flank, vec2(behind, aside))) - 1.0 + coverageAt(cross2(flank, vec2(behind, -aside)));
    head = coverageAt(behind - vSizes.z) * max(0.0, within);
  }
  emit(blend(vShaftColor, vHeadColor, head / max(shaft + head, 1e-6)), min(shaft + head, 1.0), vElement);
}
