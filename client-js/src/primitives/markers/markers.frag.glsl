// Cuts a marker's shape, stroke and glow out of its quad or sprite.
uniform vec2 uRims;
uniform vec4 uStrokeColor;
uniform vec4 uGlowColor;

flat in vec2 vCenter;
flat in vec4 vToShape;
flat in vec4 vColor;
flat in ivec2 vIndices;

void main() {
  ShapeSample shapeSample = shapeAt(vIndices.y, gl_FragCoord.xy - vCenter, mat2(vToShape.xy, vToShape.zw));
  vec4 color = shapeSample.color.a < 0.0 ? vColor : vec4(shapeSample.color.rgb, shapeSample.color.a * paintAlpha);
  float coverage = coverageAt(shapeSample.distance - uRims.x);
#ifdef RIMMED
  color = blend(color, uStrokeColor, 1.0 - coverageAt(shapeSample.distance + uRims.x) / max(coverage, 1e-6));
  if (uRims.y > 0.0) {
    float fade = clamp(1.0 - (shapeSample.distance - uRims.x) / uRims.y, 0.0, 1.0);
    float withGlow = max(coverage, fade * fade);
    color = blend(uGlowColor, color, coverage / max(withGlow, 1e-6));
    coverage = withGlow;
  }
#endif
  emit(color, coverage, vIndices.x);
}
