// Colors a glyph from the atlas.
uniform sampler2D uAtlas;

in vec2 vInAtlas;
flat in vec4 vColor;
flat in int vElement;

void main() {
  emit(vColor, texture(uAtlas, vInAtlas).a, vElement);
}
