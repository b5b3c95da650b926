// Marker shapes. Each has two texels of header: (kind, count or columns, rows, radius or texel side) and (its first
// texel of data). The data are a polygon's sides, a character's distances, or a picture's premultiplied colors.
uniform sampler2D uShapes;
uniform float uDiscRadius;

struct ShapeSample {
  // Negative inside.
  float distance;
  // Along the way to the nearest edge.
  vec2 across;
  // The alpha is negative if the shape has no colors of its own.
  vec4 color;
};

// A point is inside if a ray to its right crosses an odd number of sides.
ShapeSample polygonAt(vec2 point, int first, int count, float radius) {
  vec2 nearest = vec2(1e9);
  bool inside = false;
  for (int i = 0; i < count; i++) {
    vec4 ends = texelAt(uShapes, first + i);
    vec2 side = ends.zw - ends.xy;
    vec2 offset = point - ends.xy;
    vec2 away = offset - side * clamp(dot(offset, side) / max(dot(side, side), 1e-20), 0.0, 1.0);
    if (dot(away, away) < dot(nearest, nearest)) nearest = away;
    if ((ends.y > point.y) != (ends.w > point.y) && cross2(side, offset) * side.y > 0.0) inside = !inside;
  }
  return ShapeSample((inside ? -1.0 : 1.0) * length(nearest) - radius, nearest, vec4(-1.0));
}

#ifdef RASTERS
ShapeSample rasterAt(vec2 point, int first, vec4 header) {
  vec2 beyond = abs(point) - 0.5 * header.yz * header.w;
  vec2 at = clamp(vec2(point.x, -point.y) / header.w + 0.5 * header.yz - 0.5, vec2(0.0), header.yz - 1.0);
  vec4 sum = vec4(0.0);
  for (int corner = 0; corner < 4; corner++) {
    vec2 step = vec2(corner & 1, corner >> 1);
    vec2 weights = mix(1.0 - fract(at), fract(at), step);
    ivec2 texel = ivec2(min(floor(at) + step, header.yz - 1.0));
    int index = texel.y * int(header.y) + texel.x;
    sum += weights.x * weights.y * (header.x == 1.0 ? vec4(numberAt(uShapes, 4 * first + index)) : texelAt(uShapes, first + index));
  }
  if (header.x == 1.0) return ShapeSample(sum.x + length(max(beyond, 0.0)), vec2(1.0), vec4(-1.0));
  return ShapeSample(max(beyond.x, beyond.y), beyond.x > beyond.y ? vec2(1.0, 0.0) : vec2(0.0, 1.0), vec4(sum.rgb / max(sum.a, 1e-6), sum.a));
}
#endif

// Takes an offset in pixels, and the matrix from pixels to the shape's own units. The distance comes back in pixels.
ShapeSample shapeAt(int shape, vec2 offset, mat2 toShape) {
  vec2 point = toShape * offset;
#ifdef POLYGONS
  vec4 header = texelAt(uShapes, 2 * shape);
  int first = int(texelAt(uShapes, 2 * shape + 1).x);
#ifdef RASTERS
  ShapeSample shapeSample;
  if (header.x > 0.0) shapeSample = rasterAt(point, first, header);
  else shapeSample = polygonAt(point, first, int(header.y), header.w);
#else
  ShapeSample shapeSample = polygonAt(point, first, int(header.y), header.w);
#endif
#else
  ShapeSample shapeSample = ShapeSample(length(point) - uDiscRadius, point, vec4(-1.0));
#endif
  shapeSample.distance /= length(normalize(shapeSample.across + 1e-12) * toShape);
  return shapeSample;
}
