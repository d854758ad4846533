precision highp float;

uniform mat4 uUnproject;

in vec3 position;
out vec2 vScreen;
out vec4 vNear;
out vec4 vFar;

void main() {
  vScreen = position.xy;
  vNear = uUnproject * vec4(position.xy, -1.0, 1.0);
  vFar = uUnproject * vec4(position.xy, 0.9, 1.0);
  gl_Position = vec4(position.xy, 1.0, 1.0);
}
