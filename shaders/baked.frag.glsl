precision highp float;
#include <farsight/edge>

// For each square of 2×2 tiles, the factor and the offset from tiles to its page: see src/render/ground-pages.ts.
uniform highp sampler2D uPageTable;
uniform sampler2D uPages;

in vec4 vEdges;
in vec2 vTableUv;
in vec4 vHaze;
in vec3 vBackdrop;
out vec4 outColour;

void main() {
  vec4 page = textureLod(uPageTable, vTableUv, 0.0);
  vec3 colour = textureLod(uPages, vEdges.xy * page.xy + page.zw, 0.0).rgb;
  outColour = vec4(mix(vBackdrop, colour * vHaze.a + vHaze.rgb, withinEdges(vEdges)), 1.0);
}
