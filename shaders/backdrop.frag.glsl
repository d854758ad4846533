precision highp float;

in vec3 vColour;
out vec4 outColour;

void main() {
  // Dither, against banding.
  outColour = vec4(vColour + (fract(dot(gl_FragCoord.xy, vec2(0.7549, 0.5698))) - 0.5) / 255.0, 1.0);
}
