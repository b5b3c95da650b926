// Shared by the vertex shaders of surfaces.
uniform sampler2D uCorners;
uniform sampler2D uFaces;
uniform int uPerFace;
uniform mat3 uUvTransform;

// In world space. w falls below 1 in a triangle that has a gap for a corner.
out vec4 vWorld;
centroid out vec3 vNormal;
#ifndef ONE_COLOR
// For a texture, the place in it.
centroid out vec4 vValue;
#endif
flat out int vElement;

#ifdef BATCHED
// The vertex ids per copy, the copies per instance, the step between those that are drawn, and the number of all.
uniform ivec4 uBatch;
#define VERTEX_ID (gl_VertexID % uBatch.x)
#else
#define VERTEX_ID gl_VertexID
#endif

int thisVertex() {
#ifdef LOOKS_UP_VERTEX
  return indexAt(uCorners, VERTEX_ID);
#else
  return VERTEX_ID;
#endif
}

int thisFace() {
#ifdef LOOKS_UP_FACE
  return indexAt(uFaces, VERTEX_ID / 3);
#else
  return VERTEX_ID / (3 * uPerFace);
#endif
}

void emitCorner(vec4 world, mat3 normalsToWorld, int painted, int element) {
  vWorld = world;
  vElement = element;
#ifdef NORMALS
#ifdef NORMALS_PER_FACE
  vNormal = normalsToWorld * texelAt(uNormals, thisFace()).xyz;
#else
  vNormal = normalsToWorld * texelAt(uNormals, thisVertex()).xyz;
#endif
  vNormal /= max(length(vNormal), 1e-18);
#endif
#if defined(ONE_COLOR)
#elif !defined(paint_TEXTURE)
  vValue = paintValue(painted);
#elif !defined(PATTERN)
  vec3 uv = texelAt(uUv, thisVertex()).xyz;
  vec2 moved = (uUvTransform * vec3(uv.xy, 1.0)).xy;
  vValue.xyz = vec3(moved.x, 1.0 - moved.y, uv.z) * vec3(paintSize);
#endif
  gl_Position = fromWorld(world.xyz);
}

// Returns the matrix for normals that goes with one for directions, up to a positive factor.
mat3 forNormals(mat3 linear) {
  linear /= max(max(length(linear[0]), length(linear[1])), max(length(linear[2]), 1e-18));
  return mat3(cross(linear[1], linear[2]), cross(linear[2], linear[0]), cross(linear[0], linear[1])) * (determinant(linear) < 0.0 ? -1.0 : 1.0);
}
