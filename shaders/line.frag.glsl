precision mediump float;

in vec4 vTint;
out vec4 outColour;

void main() {
  outColour = vTint;
}
