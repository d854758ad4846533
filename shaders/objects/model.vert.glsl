#include <farsight/world>
#include <farsight/project>
#include <farsight/instance>
#include <farsight/billboard>

in vec3 position;
in vec3 normal;
in vec2 uv;
in vec4 paint;

#ifdef MOVING
#include <farsight/channels>
// Of its bones, its paint and its UVs; −1 for none.
in vec3 channels;
#elif defined(RIGID)
const vec4 billboard = vec4(0.0);
#else
in vec4 billboard;
#endif

uniform float uUnshaded;
uniform float uTwoSided;
uniform float uSphereMapped;

out vec2 vUv;
out vec4 vColour;

#ifdef TEAM
out vec4 vTeamAndFog;
#else
// As in surface.glsl.
uniform float uNeutral;
uniform float uFogged;
uniform float uCutoff;
out vec4 vHazeAndCutoff;
#endif

void main() {
  vec3 local = position;
  vec3 facing = normal;
  vec4 colour = paint;
  vUv = uv;
#ifdef MOVING
  mat4 rows = placedAt(framesOf(channels.x, 4));
  local = (vec4(position, 1.0) * rows).xyz;
  facing = (vec4(normal, 0.0) * rows).xyz;
  vec4 billboard = rows[3];
  if (channels.y >= 0.0) colour = clamp(valueAt(framesOf(channels.y, 1), 0), 0.0, 1.0);
  if (channels.z >= 0.0) {
    Frames frames = framesOf(channels.z, 2);
    // A jump must not be swept through.
    frames.share *= 1.0 - texelAt(frames.before).w;
    vUv = vec3(uv, 1.0) * mat2x3(valueAt(frames, 0).xyz, valueAt(frames, 1).xyz);
  }
#endif

  facing = billboard.w > 0.5 ? vec3(0.0, 0.0, 1.0) : normalize(placedNormal(facing + vec3(0.0, 0.0, 1e-4)));
  if (uSphereMapped > 0.5) vUv = 0.5 + vec2(0.5, -0.5) * (mat3(viewMatrix) * facing).xy;
  if (uTwoSided > 0.5 && dot(facing, SUN) < 0.0) facing = -facing;
  vec4 baked = textureLod(uLight, sampleOf(tileOf(place.xyz)), 0.0);
  vec3 light = lighting(facing, min(1.0, baked.r + max(local.z, 0.0) / SHADOW_HEIGHT), 1.3) * 1.1;
  // Textures are painted with their highlights, and bleach under much more than full light.
  light = mix(light / max(1.0, max(light.r, light.g) / 1.15), vec3(1.0), uUnshaded);
  vColour = vec4(dimUnplayable(colour.rgb * unpack(xAxis.w) * light, baked.a) * (1.0 + 3.0 * place.w), colour.a);
#ifdef TEAM
  vTeamAndFog = vec4(unpack(zAxis.w), fogAt(place.xyz));
#else
  float fog = fogAt(place.xyz) * uFogged;
  vColour.rgb *= 1.0 - fog;
  vHazeAndCutoff = vec4((uNeutral < 0.0 ? uFogColour.rgb : vec3(uNeutral)) * fog, uCutoff);
#endif
#ifdef RIGID
  vec3 onMap = place.xyz + placed(local);
#else
  vec3 onMap = toMap(billboard) * vec4(local, 1.0);
#endif
  // What is hidden for now shrinks to a point outside the view.
  gl_Position = colour.a < 0.015 ? vec4(2.0, 2.0, 2.0, 1.0) : project(onMap);
}
