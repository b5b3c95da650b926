// An arrow is one quad, from which shaft and head are cut per pixel as one shape, so that they never overlap.

// The widths of shaft and head, the head's length, and the least length at which nothing shrinks.
uniform vec4 uSizes;
uniform bool uDoubleHeaded;

// The tip, and the direction from it back along the shaft.
flat out vec4 vTipAndBack;
// Half the widths of shaft and head, the head's length, and the whole length.
flat out vec4 vSizes;
// Whether there is a head at the tip, and one at the tail.
flat out vec2 vHeads;
flat out vec4 vShaftColor;
flat out vec4 vHeadColor;
flat out int vElement;

void main() {
  gl_Position = NOWHERE;
  vElement = QUAD;
  if (vElement >= uCount) return;
  vec4 from = pointAt(uTails, uTailsFrame, vElement);
  vec4 to = pointAt(uTips, uTipsFrame, vElement);
  if (from.w == 0.0 || to.w == 0.0) return;
  float forward = reachWithinGuard(from.xyz, to.xyz);
  float backward = reachWithinGuard(to.xyz, from.xyz);
  if (forward + backward < 1.0 - 1e-6) return;
  vec3 tail = toPixel(toward(to.xyz, from.xyz, backward));
  vec3 tip = toPixel(toward(from.xyz, to.xyz, forward));
  float span = distance(tail.xy, tip.xy);
  if (span < 1e-3) return;

  vec3 sizes = uSizes.xyz * uRatio * vec3(0.5, 0.5, 1.0);
  // An end that is cut off shows no head.
  vHeads = vec2(forward >= 1.0, backward >= 1.0 && uDoubleHeaded) * sign(sizes.y * sizes.z);
  if (forward >= 1.0 && span < uSizes.w * uRatio) sizes *= span / (uSizes.w * uRatio);
  vec2 back = (tail.xy - tip.xy) / span;
  vTipAndBack = vec4(tip.xy, back);
  vSizes = vec4(sizes, span);
  vShaftColor = shaftColor(shaftValue(vElement));
  vHeadColor = headColor(headValue(vElement));

  vec2 corner = CORNER * 2.0 - 1.0;
  vec3 end = corner.x > 0.0 ? tail : tip;
  gl_Position = fromPixel(end.xy + back * corner.x + leftOf(back) * corner.y * (max(sizes.x, sizes.y) + 1.0), end.z);
}
