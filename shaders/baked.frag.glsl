#include <farsight/world>
#include <farsight/edge>

// For each square of 2×2 tiles, the factor and the offset from tiles to its page: see src/render/ground-pages.ts.
uniform highp sampler2D uPageTable;
uniform vec2 uTableScale;
uniform sampler2D uPages;
uniform vec3 uBackdrop;

in vec3 vTileAndFog;
out vec4 outColour;

void main() {
  vec4 page = textureLod(uPageTable, vTileAndFog.xy * uTableScale, 0.0);
  vec3 colour = textureLod(uPages, vTileAndFog.xy * page.xy + page.zw, 0.0).rgb;
  outColour = vec4(mix(uBackdrop, mix(colour, uFogColour.rgb, vTileAndFog.z), withinEdge(vTileAndFog.xy)), 1.0);
}
