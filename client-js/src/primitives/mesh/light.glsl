// Blinn-Phong light per pixel, in world space. A light's direction is the one in which it travels.
#ifdef LIT
uniform vec3 uLighting[8];
#define AMBIENT uLighting[0]
#define KEY_COLOR uLighting[1]
#define KEY_DIRECTION uLighting[2]
#define EYE uLighting[3]
#define DIFFUSE uLighting[4]
#define SPECULAR uLighting[5]
#define SHININESS uLighting[6].x
#define BACKLIGHT uLighting[6].y
#define TWO_SIDED (uLighting[6].z > 0.0)
#define DATA_PER_WORLD uLighting[7]

// max(x, 0) with a rounded knee, so that the edge of the lit side is soft.
float softPositive(float x) {
  float knee = (x + 1.435587) / 2.0;
  knee *= knee;
  knee *= knee;
  return x >= 0.205084 ? x : knee * knee;
}

vec3 reflected(vec3 color, vec3 normal, vec3 visibility, vec3 direction) {
  float facing = -dot(direction, normal);
  float halfway = -dot(normalize(direction + visibility + 1e-9), normal);
  float scattered = softPositive(facing);
#ifdef BACKLIT
  scattered += BACKLIGHT * softPositive(-facing);
#endif
  float mirrored = pow(max(abs(halfway), 1e-6), SHININESS) * (halfway > 0.0 ? 1.0 : BACKLIGHT);
  return DIFFUSE * scattered * color + SPECULAR * mirrored;
}

#ifdef LAMPS
// Per lamp: (color, kind), (position, a), (direction, b), and a window's two sides. The kinds are parallel, point, spot
// and window. For a point, a and b weaken it; for a spot they are the cosines of its outer and its inner angle.
uniform sampler2D uLamps;

// Returns the light's color at a place, and gives its direction there.
vec3 lampAt(int lamp, vec3 world, out vec3 direction) {
  vec4 color = texelAt(uLamps, 5 * lamp);
  vec4 position = texelAt(uLamps, 5 * lamp + 1);
  vec4 aim = texelAt(uLamps, 5 * lamp + 2);
  vec3 way = world - position.xyz;
  direction = color.w == 0.0 || color.w == 3.0 ? aim.xyz : normalize(way);
  if (color.w == 0.0) return color.rgb;
  if (color.w == 2.0) return color.rgb * smoothstep(position.w, aim.w + 1e-6, dot(direction, aim.xyz));
  if (color.w == 1.0) {
    float far = length(way * DATA_PER_WORLD);
    return color.rgb / (1.0 + far * (position.w + far * aim.w));
  }
  vec3 through = inverse(mat3(texelAt(uLamps, 5 * lamp + 3).xyz, texelAt(uLamps, 5 * lamp + 4).xyz, aim.xyz)) * way;
  return through.z > 0.0 ? color.rgb * (1.0 - smoothstep(0.49, 0.51, max(abs(through.x), abs(through.y)))) : vec3(0.0);
}
#endif

vec3 lit(vec3 color, vec3 world, vec3 normal) {
  vec3 visibility = normalize(world - EYE);
  vec3 sum = AMBIENT * color + KEY_COLOR * reflected(color, normal, visibility, KEY_DIRECTION);
#ifdef LAMPS
  for (int lamp = 0; lamp < LAMPS; lamp++) {
    vec3 direction;
    vec3 light = lampAt(lamp, world, direction);
    sum += light * reflected(color, normal, visibility, direction);
  }
#endif
  return min(sum, 1.0);
}
#endif
