// An image is one quad. Each pixel finds its cell through a lookup per direction, which holds the axis's scale and any
// uneven edges.
uniform sampler2D uLookups;
uniform vec2 uFirstCell;


in vec2 vPlace;
in vec3 vUnit;

const int LOOKUP_LENGTH = 4096;


#ifdef SLANTED
// Edges between cells are smoothed by four samples on a turned grid.
const int SAMPLES = 4;
const vec2 OFFSETS[4] = vec2[](vec2(-0.125, -0.375), vec2(0.375, -0.125), vec2(0.125, 0.375), vec2(-0.375, 0.125));
#else
const int SAMPLES = 1;
const vec2 OFFSETS[1] = vec2[](vec2(0.0));
#endif

#ifndef WARPED
// Takes a place on the quad to the two lookups. The cells lie within 0..1.
#define alongLookups(place) (place)
// Corrects the difference between two such places.
#define lookupStride(difference) (difference)
#endif

// Returns the cells before a place, less `uFirstCell`, and gives their change per unit of the place.
vec2 cellsAt(vec2 place, out vec2 slope) {
  vec2 at = clamp(place, 0.0, 1.0) * float(LOOKUP_LENGTH - 1);
  ivec2 below = min(ivec2(at), LOOKUP_LENGTH - 2);
  vec2 from = vec2(numberAt(uLookups, below.x), numberAt(uLookups, LOOKUP_LENGTH + below.y));
  vec2 stride = vec2(numberAt(uLookups, below.x + 1), numberAt(uLookups, LOOKUP_LENGTH + below.y + 1)) - from;
  slope = stride * float(LOOKUP_LENGTH - 1);
  return from + stride * (at - vec2(below));
}

void main() {
  mat2 perPixel = mat2(dFdx(vPlace), dFdy(vPlace));
  vec2 here = alongLookups(vPlace);
  mat2 strides = mat2(alongLookups(vPlace + perPixel[0]) - here, alongLookups(vPlace + perPixel[1]) - here);
  strides = mat2(lookupStride(strides[0]), lookupStride(strides[1]));
  if (any(greaterThan(abs(vUnit), uGuard)) || isCut(vUnit)) discard;

  vec4 sum = vec4(0.0);
  float covered = 0.0;
  ivec2 cell;
  for (int i = 0; i < SAMPLES; i++) {
    vec2 place = alongLookups(vPlace + perPixel * OFFSETS[i]);
    if (SAMPLES > 1 && place != clamp(place, 0.0, 1.0)) continue;
    vec2 slope;
    vec2 cells = cellsAt(place, slope);
    cell = clamp(ivec2(floor(cells) + uFirstCell), ivec2(0), paintSize.xy - 1);
    vec2 at = paintBlends.y > 0.0 ? cells + uFirstCell : vec2(cell) + 0.5;
    vec4 color = paintColor(paintSample(vec3(at, 0.0), strides[0] * slope, strides[1] * slope));
    sum += vec4(color.rgb * color.a, color.a);
    covered++;
  }
  emit(vec4(sum.rgb / max(sum.a, 1e-6), sum.a / max(covered, 1.0)), covered / float(SAMPLES), cell.y * paintSize.x + cell.x);
}
