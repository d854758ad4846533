#include <farsight/world>
#include <farsight/project>

in vec3 position;
in vec3 normal;
in vec2 depth;
out vec3 vPosition;
out vec3 vLight;
out vec2 vDepth;

void main() {
  vPosition = position;
  vLight = lighting(normal, 1.0, 1.1);
  vDepth = depth;
  gl_Position = project(position);
}
