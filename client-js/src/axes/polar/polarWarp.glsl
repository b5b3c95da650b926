// Finds the angle and the radius of each pixel of an image on a polar axis.
#define WARPED

// The direction of theta, its start and its sweep, and the inner radius as a share of the outer.
uniform vec4 uPolar;
uniform bool uThetaAsX;

const float TURN = 6.2831853;

vec2 alongLookups(vec2 place) {
  vec2 fromOrigin = 2.0 * place - 1.0;
  float theta = mod(uPolar.x * atan(fromOrigin.y, fromOrigin.x) - uPolar.y, TURN);
  vec2 polar = vec2(theta / (uPolar.z + 1e-6), (length(fromOrigin) - uPolar.w) / (1.0 - uPolar.w));
  return uThetaAsX ? polar : polar.yx;
}

// Across the seam, theta jumps by a turn.
vec2 lookupStride(vec2 difference) {
  return difference - round(difference);
}
