#include <farsight/world>
#include <farsight/project>

// In tiles. Beyond the map's edge nothing is baked, and filtering must not reach there.
const float INSET = 0.06;

in vec3 position;
// The place in tiles, and the fog.
out vec3 vTileAndFog;

void main() {
  vTileAndFog = vec3(clamp(tileOf(position), vec2(INSET), uMap.zw - INSET), fogAt(position));
  gl_Position = project(position);
}
