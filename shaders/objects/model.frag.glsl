#include <farsight/world>

#ifdef TEAM
#include <farsight/surface>
uniform sampler2D uTeamMask;
#else
// Most parts have no team colour, and the many pixels of trees pay for each line and varying.
uniform sampler2D uTexture;
uniform float uCutoff;
in vec2 vUv;
in vec4 vColour;
#ifndef SOLID
in vec3 vHaze;
#endif
out vec4 outColour;
#endif

void main() {
  vec4 texel = texture(uTexture, vUv);
#ifdef TEAM
  vec3 team = vTeamAndFog.rgb;
  if (uTeam == 1) texel = vec4(team, 1.0);
  if (uTeam == 2) texel = vec4(mix(team, texel.rgb, texel.a), 1.0);
  if (uTeam == 3) texel = teamGlow(vUv);
  if (uTeam == 4) texel.rgb *= mix(vec3(1.0), team, texture(uTeamMask, vUv).a);
#endif
#ifdef CUTOUT
  if (texel.a < uCutoff) discard;
#endif
#ifdef TEAM
  outColour = fogged(texel * vColour);
#elif defined(SOLID)
  outColour = vec4(texel.rgb * vColour.rgb + uFogColour.rgb * vColour.a, 1.0);
#else
  outColour = texel * vColour + vec4(vHaze, 0.0);
#endif
}
