#include <farsight/world>
#include <farsight/surface>

// What stands in for a texture that is not at hand, as src/assets/puffs.ts describes it. Alpha 0 for none.
uniform vec4 uPuff;
// Its ring and falloff.
uniform vec2 uPuffShape;

// From 0 to 1 across a quad, or a whole ribbon.
in vec2 vWithin;

void main() {
  vec4 texel = vec4(vTeamAndFog.rgb, 1.0);
  if (uTeam == 3) texel = teamGlow(vWithin);
  else if (uPuff.a > 0.0) {
    float near = max(0.0, 1.0 - abs(2.0 * length(vWithin - 0.5) - uPuffShape.x) / (1.0 - uPuffShape.x));
    float alpha = pow(mix(near, smoothstep(0.0, 1.0, near), 0.7) + 1e-6, uPuffShape.y) * uPuff.a;
    texel = vec4(uNeutral > 0.0 ? mix(vec3(uNeutral), uPuff.rgb * 0.5, alpha) : uPuff.rgb, alpha);
  } else if (uTeam == 0) texel = texture(uTexture, vUv);
  vec4 colour = texel * vColour;
  if (colour.a < uCutoff) colour = vec4(vec3(uNeutral), 0.0);
  outColour = fogged(colour);
}
