#include <farsight/world>
#include <farsight/project>

// In tiles: on the map's very edge, the table would be read outside.
const float INSET = 0.01;

uniform vec2 uTableScale;
uniform vec3 uBackdrop;

in vec3 position;
out vec4 vEdges;
out vec2 vTableUv;
out vec4 vHaze;
out vec3 vBackdrop;

void main() {
  vec2 tile = clamp(tileOf(position), vec2(INSET), uMap.zw - INSET);
  vEdges = vec4(tile, uMap.zw - tile);
  vTableUv = tile * uTableScale;
  vHaze = hazeAt(position);
  vBackdrop = uBackdrop;
  gl_Position = project(position);
}
