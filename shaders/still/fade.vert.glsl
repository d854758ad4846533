// The bottom and the height of a band of the view, in clip space.
uniform vec2 uBand;
uniform float uShare;
in vec2 position;
out vec3 vUvAndShare;

void main() {
  vUvAndShare = vec3(position, uShare);
  gl_Position = vec4(position.x * 2.0 - 1.0, uBand.x + position.y * uBand.y, 0.0, 1.0);
}
