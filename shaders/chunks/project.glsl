uniform mat4 projectionMatrix;
uniform mat4 viewMatrix;

vec4 project(vec3 position) {
  return projectionMatrix * (viewMatrix * vec4(position, 1.0));
}
