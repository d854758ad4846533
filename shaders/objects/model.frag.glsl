#include <farsight/world>

#ifdef TEAM
#include <farsight/surface>
uniform sampler2D uTeamMask;
#define CUTOFF uCutoff
#else
// Most parts have no team colour, and the many pixels of trees pay for each line and uniform.
uniform sampler2D uTexture;
in vec2 vUv;
in vec4 vColour;
in vec4 vHazeAndCutoff;
#define CUTOFF vHazeAndCutoff.a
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
  if (texel.a < CUTOFF) discard;
#endif
#ifdef TEAM
  outColour = fogged(texel * vColour);
#elif defined(SOLID)
  outColour = vec4(texel.rgb * vColour.rgb + vHazeAndCutoff.rgb, 1.0);
#else
  outColour = texel * vColour + vec4(vHazeAndCutoff.rgb, 0.0);
#endif
}
