#include <farsight/world>
#include <farsight/project>

in vec3 position;
out vec4 vPositionAndFog;

void main() {
  vPositionAndFog = vec4(position, fogAt(position));
  gl_Position = project(position);
}
