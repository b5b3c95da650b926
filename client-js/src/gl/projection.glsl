// What every shader knows of the axis it draws in. Projection.ts explains the spaces; "pixel" here is a device pixel.
precision highp float;
precision highp int;
precision highp sampler2D;

uniform vec2 uCanvas;
uniform float uRatio;
uniform vec3 uHalf;
uniform mat4 uView;
// From world space to homogeneous pixels.
uniform mat4 uCamera;
// In unit space, what lies beyond this is not drawn.
uniform vec3 uGuard;

#ifdef PLANES
// In unit space. A point is kept if its dot product with each is not negative.
uniform vec4 uPlanes[PLANES];
#endif

bool isCut(vec3 unit) {
#ifdef PLANES
  for (int i = 0; i < PLANES; i++) if (dot(vec4(unit, 1.0), uPlanes[i]) < 0.0) return true;
#endif
  return false;
}

// Element data lie in textures, row by row. Reading them by gl_VertexID is far faster than an instance per element.
vec4 texelAt(sampler2D data, int index) {
  return texelFetch(data, ivec2(index & 4095, index >> 12), 0);
}

// Single numbers are packed four to a texel.
float numberAt(sampler2D data, int index) {
  return texelAt(data, index >> 2)[index & 3];
}

// An index is stored as a color is.
int indexAt(sampler2D data, int index) {
  ivec4 bytes = ivec4(round(texelAt(data, index) * 255.0));
  return bytes.r | bytes.g << 8 | bytes.b << 16 | bytes.a << 24;
}

float cross2(vec2 a, vec2 b) {
  return a.x * b.y - a.y * b.x;
}

vec2 leftOf(vec2 direction) {
  return vec2(-direction.y, direction.x);
}
