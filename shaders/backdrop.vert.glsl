precision highp float;

// On screen, and how bright it is there.
in vec3 position;
uniform vec3 uColour;
out vec3 vColour;

void main() {
  vColour = uColour * position.z;
  gl_Position = vec4(position.xy, 1.0, 1.0);
}
