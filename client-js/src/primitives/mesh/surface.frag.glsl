// Cuts a surface to the guard and the clip planes, paints it and lights it.

// Whether the projection mirrors the surface, which swaps its front and back.
uniform bool uMirrored;
uniform sampler2D uOcclusion;

in vec4 vWorld;
centroid in vec3 vNormal;
#ifdef ONE_COLOR
#define vValue paintValue(0)
#else
centroid in vec4 vValue;
#endif
flat in int vElement;

vec4 baseColor() {
#if defined(PATTERN)
  vec2 pixel = vec2(gl_FragCoord.x, uCanvas.y - gl_FragCoord.y) / uRatio;
  return paintColor(paintSample(vec3(pixel, 0.0), vec2(0.0), vec2(0.0)));
#elif defined(paint_TEXTURE)
  return paintColor(paintSample(vValue.xyz, dFdx(vValue.xy), dFdy(vValue.xy)));
#else
  return paintColor(vValue);
#endif
}

void main() {
  // Both come before any branch, where derivatives are undefined. The facet always faces the viewer.
  vec3 facet = cross(dFdx(vWorld.xyz) * 1e3, dFdy(vWorld.xyz) * 1e3);
  vec4 color = baseColor();
  bool isOutside = gl_FrontFacing != uMirrored;
  if (vWorld.w < 0.9999 || any(greaterThan(abs(vWorld.xyz), uGuard * uHalf)) || isCut(vWorld.xyz / uHalf)) discard;
#ifdef OUTSIDE_ONLY
  if (!isOutside) discard;
#endif

#ifdef PICKING
  emit(color, 1.0, vElement);
#else
  vec3 normal = isOutside ? facet : -facet;
#ifdef NORMALS
  if (dot(vNormal, vNormal) > 0.0) normal = vNormal;
#endif
  normal = normalize(normal);
  vec3 seenSide = dot(normal, facet) < 0.0 ? -normal : normal;
#ifdef MATCAP
  vec2 onBall = 0.5 + 0.5 * vec2(1.0, -1.0) * (mat3(uView) * seenSide).xy;
  color.rgb = matcapSample(vec3(onBall * vec2(matcapSize.xy), 0.0), vec2(0.0), vec2(0.0)).rgb;
#endif
#ifdef LIT
  color.rgb = lit(color.rgb, vWorld.xyz, TWO_SIDED ? seenSide : normal);
#endif
#ifdef OCCLUDED
  color.rgb *= texelFetch(uOcclusion, ivec2(gl_FragCoord.xy), 0).r;
#endif
  emit(color, 1.0, vElement);
#endif
}
