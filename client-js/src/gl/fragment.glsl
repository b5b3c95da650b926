// Shared by all fragment shaders. One shader both draws and picks, so the two cannot disagree.
// Software WebGL runs both sides of a branch, so what is seldom needed is switched off when compiling.

const int OPAQUE_PARTS = 1;
const int TRANSLUCENT_PARTS = 2;
const int MOSTLY_OPAQUE_PARTS = 4;
const int WEIGHTED_SUMS = 5;

uniform int uPass;
// The id of the element with index 0. If it is 0, elements only hide others.
uniform int uPickBase;


layout(location = 0) out vec4 pixelColor;
#ifdef WEIGHTED
layout(location = 1) out vec4 pixelWeight;
#endif

// Takes the distance to an edge, which is negative inside.
float coverageAt(float distanceToEdge) {
  return clamp(0.5 - distanceToEdge, 0.0, 1.0);
}



void emit(vec4 color, float coverage, int element) {
#ifdef CLIPPED
  coverage *= coverageAt(distanceOutsideClip());
#endif
  float alpha = color.a * coverage;
  bool opaque = alpha > 0.996;
  if (alpha <= 0.0 || uPass == (opaque ? TRANSLUCENT_PARTS : OPAQUE_PARTS)) discard;
  if (uPass == MOSTLY_OPAQUE_PARTS && alpha < 0.5) discard;
  pixelColor = vec4(color.rgb * alpha, alpha);
#ifdef WEIGHTED
  // Nearer layers weigh more. The divisor leaves room in half floats for a thousand of them.
  float weight = alpha * max(0.01, 1000.0 * pow(1.0 - gl_FragCoord.z, 3.0)) / 16.0;
  pixelWeight = vec4(weight, 0.0, 0.0, 0.0);
  if (uPass == WEIGHTED_SUMS) pixelColor.rgb = color.rgb * weight;
#endif
#ifdef PICKING
  if (coverage < 0.25) discard;
  int id = uPickBase == 0 ? 0 : uPickBase + element;
  pixelColor = vec4(ivec4(id, id >> 8, id >> 16, id >> 24) & 255) / 255.0;
#endif
}

// Lays one color over another with the given share of the pixel, without darkening where one is transparent.
vec4 blend(vec4 under, vec4 over, float share) {
  vec4 weighted = mix(vec4(under.rgb * under.a, under.a), vec4(over.rgb * over.a, over.a), share);
  return vec4(weighted.rgb / max(weighted.a, 1e-6), weighted.a);
}
