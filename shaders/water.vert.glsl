#include <farsight/world>
#include <farsight/project>

in vec3 position;
// The triangles are too large for the fog to be interpolated.
out vec3 vPosition;

void main() {
  vPosition = position;
  gl_Position = project(position);
}
