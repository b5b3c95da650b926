// Cuts what is drawn to a polar axis's sector.
#define CLIPPED

// The center and the inner and outer radius.
uniform vec4 uSector;
// The direction of the sector's middle, and the cosine and sine of half its sweep.
uniform vec4 uWedge;

float distanceOutsideClip() {
  vec2 offset = gl_FragCoord.xy - uSector.xy;
  float radius = length(offset);
  float outside = max(radius - uSector.w, uSector.z > 0.0 ? uSector.z - radius : -1.0);
  vec2 folded = vec2(dot(uWedge.xy, offset), abs(cross2(uWedge.xy, offset)));
  return uWedge.w > 0.0 ? max(outside, cross2(uWedge.zw, folded)) : outside;
}
