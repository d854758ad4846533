precision highp float;

uniform sampler2D uEarlier;
uniform sampler2D uLater;
in vec3 vUvAndShare;
out vec4 outColour;

void main() {
  outColour = mix(textureLod(uEarlier, vUvAndShare.xy, 0.0), textureLod(uLater, vUvAndShare.xy, 0.0), vUvAndShare.z);
}
