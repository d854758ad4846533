// What the fragments of meshes and of effects share.
uniform sampler2D uTexture;
// 0 none, 1 the team colour itself, 2 under the texture, 3 a glow, 4 by a mask.
uniform int uTeam;
// The grey that its blending turns into no change, or −1 if it covers what is behind it.
uniform float uNeutral;
uniform float uFogged;
// The alpha below which nothing shows.
uniform float uCutoff;

in vec2 vUv;
in vec4 vColour;
in vec4 vTeamAndFog;
out vec4 outColour;

vec4 teamGlow(vec2 uv) {
  float glow = max(0.0, 1.0 - 2.0 * length(uv - 0.5));
  return vec4(vTeamAndFog.rgb * glow * glow * glow * 1.25, 1.0);
}

vec4 fogged(vec4 colour) {
  return vec4(mix(colour.rgb, uNeutral < 0.0 ? uFogColour.rgb : vec3(uNeutral), vTeamAndFog.a * uFogged), colour.a);
}
