#include <farsight/world>
#include <farsight/overlays>

uniform sampler2D uTexture;
uniform sampler2D uObjectShadows;
uniform vec2 uObjectShade;
// Blend, additive, modulate, modulate 2×.
uniform int uBlend;

in vec3 vPosition;
in vec4 vNormalAndFog;
in vec2 vUv;
out vec4 outColour;

void main() {
  vec2 tile = tileOf(vPosition);
  vec4 texel = texture(uTexture, vUv);
  float inside = step(max(abs(vUv.x - 0.5), abs(vUv.y - 0.5)), 0.5);
  vec4 baked = textureLod(uLight, sampleOf(tile), 0.0);
  vec2 shades = 1.0 - textureLod(uObjectShadows, tile / uMap.zw, 0.0).rg * uObjectShade;
  float open = shades.x * shades.y;
  vec3 light = lighting(normalize(vNormalAndFog.xyz), baked.r * open, baked.g * (0.74 + 0.26 * open));

  // The ground has its overlays and fog already. A blended splat gets the same, which is as if it lay under them.
  vec3 colour = uBlend == 0 ? dimUnplayable(texel.rgb * light, baked.a) : vec3(1.0);
  colour = addOverlays(colour, light, tile, vPosition.z);
  if (uBlend == 0) {
    outColour = vec4(mix(colour, uFogColour.rgb, vNormalAndFog.w), texel.a * inside);
    return;
  }
  // The others act only as far as the ground shows through them.
  vec3 through = (colour - addOverlays(vec3(0.0), light, tile, vPosition.z)) * (1.0 - vNormalAndFog.w) * inside;
  if (uBlend == 1) outColour = vec4(texel.rgb * through, texel.a);
  else outColour = vec4(mix(vec3(uBlend == 2 ? 1.0 : 0.5), texel.rgb, through), 1.0);
}
