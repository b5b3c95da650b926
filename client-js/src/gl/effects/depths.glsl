// Reads the depth buffer for the two occlusion shaders.
uniform sampler2D uDepths;
// From homogeneous pixels to world space.
uniform mat4 uUncamera;
uniform float uRadius;
uniform int uBlur;

// Returns the point that a pixel shows. w is 0 where nothing was drawn.
vec4 worldAt(vec2 pixel) {
  float depth = texelFetch(uDepths, ivec2(clamp(pixel, vec2(0.0), uCanvas - 1.0)), 0).r;
  vec4 world = uUncamera * vec4(floor(pixel) + 0.5, 2.0 * depth - 1.0, 1.0);
  return vec4(world.xyz / world.w, depth < 1.0);
}
