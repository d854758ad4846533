precision highp float;

// Its colours are multiplied by its alpha.
uniform sampler2D uSprites;

// Fainter edges would hide the water behind them.
const float CUTOFF = 0.16;

in vec2 vUv;
in vec3 vColour;
in vec3 vHaze;
out vec4 outColour;

void main() {
  vec4 texel = textureLod(uSprites, vUv, 0.0);
  if (texel.a < CUTOFF) discard;
  outColour = vec4(texel.rgb / texel.a * vColour + vHaze, min(1.0, texel.a * 1.2));
}
