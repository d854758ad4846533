precision highp float;

in vec4 vTint;
in vec3 vAcross;
out vec4 outColour;

void main() {
  // Its edges fade over a pixel, since a slow device does not multisample it.
  outColour = vec4(vTint.rgb, vTint.a * clamp((vAcross.y - abs(vAcross.x)) / vAcross.z, 0.0, 1.0));
}
