// Copies the multisampled picture, except around surfaces that keep hard edges. There the rough one stays.
uniform sampler2D uPicture;
uniform sampler2D uHardEdges;
uniform bool uHasHardEdges;

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  for (int i = 0; uHasHardEdges && i < 9; i++) {
    ivec2 at = clamp(pixel + ivec2(i % 3, i / 3) - 1, ivec2(0), ivec2(uCanvas) - 1);
    if (texelFetch(uHardEdges, at, 0) != vec4(0.0)) discard;
  }
  pixelColor = texelFetch(uPicture, pixel, 0);
}
