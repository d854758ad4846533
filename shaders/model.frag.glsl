#include <farsight/world>

uniform sampler2D uTexture;
// 0 none, 1 the team colour itself, 2 under the texture, 3 a glow.
uniform int uTeam;
// What fog fades toward: itself for most, nothing for what adds light.
uniform float uFogged;

in vec2 vUv;
in vec4 vColour;
in vec4 vTeamAndFog;
out vec4 outColour;

void main() {
  vec4 texel = texture(uTexture, vUv);
  vec3 team = vTeamAndFog.rgb;
  float glow = max(0.0, 1.0 - 2.0 * length(vUv - 0.5));
  if (uTeam == 1) texel = vec4(team, 1.0);
  if (uTeam == 2) texel = vec4(mix(team, texel.rgb, texel.a), 1.0);
  if (uTeam == 3) texel = vec4(team * glow * glow, 1.0);
#ifdef CUTOUT
  // The game cuts at 0.75; less keeps leaves from melting away in the smaller mipmaps.
  if (texel.a < 0.5) discard;
#endif
  outColour = vec4(mix(texel.rgb * vColour.rgb, uFogColour.rgb * uFogged, vTeamAndFog.a), texel.a * vColour.a);
}
