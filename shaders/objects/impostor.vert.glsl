#include <farsight/world>
#include <farsight/project>

// Objects in a cliff's shadow keep this much of their light.
const float IN_SHADOW = 0.76;

in vec3 position;
in vec2 uv;
// Half of its factor on the sprite, as 0xRRGGBB.
in float tint;
out vec2 vUv;
out vec3 vColour;
out vec3 vHaze;

void main() {
  vec4 baked = textureLod(uLight, sampleOf(tileOf(position)), 0.0);
  vec3 colour = vec3((ivec3(tint) >> ivec3(16, 8, 0)) & 255) / 127.0;
  vUv = uv;
  vec4 haze = hazeAt(position);
  vColour = dimUnplayable(colour, baked.a) * mix(IN_SHADOW, 1.0, baked.r) * haze.a;
  vHaze = haze.rgb;
  gl_Position = project(position);
}
