precision highp float;

uniform sampler2D uColour;
uniform highp sampler2D uDepth;
out vec4 outColour;

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  outColour = texelFetch(uColour, pixel, 0);
#ifdef DEPTH
  gl_FragDepth = texelFetch(uDepth, pixel, 0).r;
#endif
}
