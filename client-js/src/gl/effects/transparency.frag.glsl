// Weighted blended transparency (McGuire and Bavoil, 2013). `emit` has summed the weighted colors and the weights, and
// multiplied what each layer lets through; none of that depends on the order.
uniform sampler2D uSums;
uniform sampler2D uWeights;

void main() {
  const float LARGEST_HALF_FLOAT = 65504.0;
  vec4 sums = min(texelFetch(uSums, ivec2(gl_FragCoord.xy), 0), LARGEST_HALF_FLOAT);
  float weights = clamp(texelFetch(uWeights, ivec2(gl_FragCoord.xy), 0).r, 1e-7, LARGEST_HALF_FLOAT);
  pixelColor = vec4(min(sums.rgb / weights, 1.0), 1.0) * (1.0 - sums.a);
}
