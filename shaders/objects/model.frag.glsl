#include <farsight/world>
#include <farsight/surface>

uniform sampler2D uTeamMask;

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
  outColour = fogged(texel * vColour);
}
