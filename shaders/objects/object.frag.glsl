#include <farsight/world>

in vec4 vColour;
out vec4 outColour;

#ifdef TEXTURED
uniform mediump sampler2DArray uMaterials;
in vec2 vUv;
flat in float vLayer;
#endif

void main() {
  vec3 colour = vColour.rgb;
#ifdef TEXTURED
  vec4 texel = texture(uMaterials, vec3(vUv, vLayer));
  // Below a half, or foliage would thin out in the smaller mipmaps.
  if (texel.a < 0.42) discard;
  // NEUTRAL_TEXEL in src/art/textures/repeats.ts.
  colour *= texel.rgb * (255.0 / 160.0);
#endif
  outColour = vec4(mix(colour, uFogColour.rgb, vColour.a), 1.0);
}
