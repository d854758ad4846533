precision highp float;

// Its colours are multiplied by its alpha.
uniform sampler2D uSprites;
uniform vec4 uFogColour;
// Without multisampling, alpha cannot become coverage, and edges are cut halfway.
uniform float uCutoff;

in vec2 vUv;
in vec4 vColour;
out vec4 outColour;

void main() {
  vec4 texel = textureLod(uSprites, vUv, 0.0);
  if (texel.a < uCutoff) discard;
  outColour = vec4(mix(texel.rgb / texel.a * vColour.rgb, uFogColour.rgb, vColour.a), texel.a * 1.2);
}
