// A surface, cut to the guard and lit per pixel (Blinn-Phong) by ambient light and one light fixed to the camera.

// Diffuse, specular and shininess. A negative diffuse means no light.
uniform vec3 uMaterial;
uniform bool uHasNormals;

// In world space. w falls below 1 in a triangle that has a gap for a corner.
in vec4 vWorld;
centroid in vec3 vNormal;
centroid in vec4 vInk;
flat in int vElement;

const float AMBIENT = 0.45;
const float LIGHT = 0.5;
// The direction in which the light travels, in the eye's space: from the viewer's upper right.
const vec3 LIGHT_DIRECTION = vec3(-0.45679, -0.62932, -0.62872);

// max(x, 0) with a rounded knee, so that the edge of the lit side is soft.
float softPositive(float x) {
  return x >= 0.205084 ? x : pow(x + 1.435587, 8.0) / 256.0;
}

vec3 lit(vec3 color, vec3 facet) {
  vec3 sight = normalize((uView * vec4(vWorld.xyz, 1.0)).xyz);
  vec3 normal = facet;
  // Turned to the side that is seen, whatever the winding.
  if (uHasNormals && dot(vNormal, vNormal) > 0.0) normal = dot(vNormal, facet) < 0.0 ? -vNormal : vNormal;
  normal = normalize(mat3(uView) * normal);
  float scattered = softPositive(-dot(LIGHT_DIRECTION, normal));
  float mirrored = pow(max(-dot(normalize(LIGHT_DIRECTION + sight), normal), 1e-6), uMaterial.z);
  return min(AMBIENT * color + LIGHT * (uMaterial.x * scattered * color + uMaterial.y * mirrored), 1.0);
}

void main() {
  // Always faces the viewer. It is taken before any branch, where derivatives are undefined.
  vec3 facet = cross(dFdx(vWorld.xyz) * 1e3, dFdy(vWorld.xyz) * 1e3);
  if (vWorld.w < 0.9999 || any(greaterThan(abs(vWorld.xyz), uGuard * uHalf))) discard;
  vec4 color = paintColor(vInk);
  if (uMaterial.x >= 0.0) color.rgb = lit(color.rgb, facet);
  emit(color, 1.0, vElement);
}
