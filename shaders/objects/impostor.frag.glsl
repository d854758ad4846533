precision highp float;

// Its colours are multiplied by its alpha.
uniform sampler2D uSprites;
uniform vec4 uFogColour;

// Fainter edges would hide the water behind them.
const float CUTOFF = 0.16;

in vec2 vUv;
in vec4 vColour;
out vec4 outColour;

void main() {
  vec4 texel = textureLod(uSprites, vUv, 0.0);
  if (texel.a < CUTOFF) discard;
  outColour = vec4(mix(texel.rgb / texel.a * vColour.rgb, uFogColour.rgb, vColour.a), min(1.0, texel.a * 1.2));
}
