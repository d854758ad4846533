#include <farsight/world>
#include <farsight/project>

// In tiles: on the map's very edge, the table would be read outside.
const float INSET = 0.01;

in vec3 position;
// The place in tiles, and the fog.
out vec3 vTileAndFog;

void main() {
  vTileAndFog = vec3(clamp(tileOf(position), vec2(INSET), uMap.zw - INSET), fogAt(position));
  gl_Position = project(position);
}
