#include <farsight/world>
#include <farsight/project>
#include <farsight/instance>

in vec3 position;
in vec3 normal;
in vec2 uv;
in vec4 paint;

#ifdef MOVING
// Four texels an entry, as src/assets/palette.ts bakes them, wrapped at 1024 a row.
// A sampler's precision is that of what it returns, and by default too low for positions.
uniform highp sampler2D uMatrices;
// Entries a frame, frames, seconds.
uniform vec3 uMotion;
uniform float uTime;
in float entry;

vec4 texelAt(int frame, int row) {
  int index = (frame * int(uMotion.x) + int(entry)) * 4 + row;
  return texelFetch(uMatrices, ivec2(index & 1023, index >> 10), 0);
}
#else
// The point that it turns about, then 0 for no billboard, 1 for a free one, 2 for an upright one.
in vec4 billboard;
#endif

uniform float uUnshaded;
uniform float uTwoSided;

out vec2 vUv;
out vec4 vColour;
out vec4 vTeamAndFog;

void main() {
#ifdef MOVING
  // Each object starts at a moment of its own.
  float moment = fract(uTime / uMotion.z + dot(place.xy, vec2(0.00137, 0.00291))) * uMotion.y;
  int frame = int(moment) % int(uMotion.y);
  int next = (frame + 1) % int(uMotion.y);
  mat4 rows;
  for (int row = 0; row < 4; row++) rows[row] = mix(texelAt(frame, row), texelAt(next, row), fract(moment));
  vec3 local = (vec4(position, 1.0) * rows).xyz;
  vec3 facing = (vec4(normal, 0.0) * rows).xyz;
  vec4 billboard = rows[3];
#else
  vec3 local = position;
  vec3 facing = normal;
#endif

  vec3 world = place.xyz + placed(local);
  facing = placedNormal(facing + vec3(0.0, 0.0, 1e-4));
  if (billboard.w > 0.5) {
    // A billboard is modelled facing +X.
    vec3 toEye = vec3(viewMatrix[0].z, viewMatrix[1].z, viewMatrix[2].z);
    vec3 right = vec3(viewMatrix[0].x, viewMatrix[1].x, viewMatrix[2].x);
    if (billboard.w > 1.5) toEye = normalize(cross(right, vec3(0.0, 0.0, 1.0)));
    vec3 size = vec3(length(xAxis.xyz), length(yAxis.xyz), length(zAxis.xyz));
    world = place.xyz + placed(billboard.xyz) + mat3(toEye, right, cross(toEye, right)) * ((local - billboard.xyz) * size);
    facing = vec3(0.0, 0.0, 1.0);
  }

  facing = normalize(facing);
  if (uTwoSided > 0.5 && dot(facing, uSun) < 0.0) facing = -facing;
  vec4 baked = textureLod(uLight, sampleOf(tileOf(place.xyz)), 0.0);
  vec3 light = lighting(facing, min(1.0, baked.r + max(local.z, 0.0) / SHADOW_HEIGHT), 1.3) * 1.1;
  // Textures are painted with their highlights, and bleach under much more than full light.
  light = mix(light / max(1.0, max(light.r, light.g) / 1.15), vec3(1.0), uUnshaded);
  vUv = uv;
  vColour = vec4(dimUnplayable(paint.rgb * unpack(xAxis.w) * light, baked.a) * (1.0 + 3.0 * place.w), paint.a);
  vTeamAndFog = vec4(unpack(zAxis.w), fogAt(place.xyz));
  gl_Position = project(world);
}
