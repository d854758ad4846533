precision highp float;

in vec3 vColour;
out vec4 outColour;

#ifdef TEXTURED
uniform mediump sampler2DArray uMaterials;
in vec2 vUv;
flat in float vLayer;
in vec3 vHaze;
#endif

void main() {
#ifdef TEXTURED
  vec4 texel = texture(uMaterials, vec3(vUv, vLayer));
  // Below a half, or foliage would thin out in the smaller mipmaps.
  if (texel.a < 0.42) discard;
  outColour = vec4(vColour * texel.rgb + vHaze, 1.0);
#else
  outColour = vec4(vColour, 1.0);
#endif
}
