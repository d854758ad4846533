#include <farsight/world>
#include <farsight/project>

// Objects in a cliff's shadow keep this much of their light.
const float IN_SHADOW = 0.76;

in vec3 position;
in vec2 uv;
// Half of its factor on the sprite, as 0xRRGGBB.
in float tint;
out vec2 vUv;
out vec4 vColour;

void main() {
  vec4 baked = textureLod(uLight, sampleOf(tileOf(position)), 0.0);
  vec3 colour = vec3((ivec3(tint) >> ivec3(16, 8, 0)) & 255) / 127.0;
  vUv = uv;
  vColour = vec4(dimUnplayable(colour, baked.a) * mix(IN_SHADOW, 1.0, baked.r), fogAt(position));
  gl_Position = project(position);
}
