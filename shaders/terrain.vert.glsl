#include <farsight/world>
#include <farsight/project>

in vec3 position;
out vec3 vPosition;
// The place in tiles, and the map's size.
out vec4 vTile;
// Where the light is read, and the objects' shadows.
out vec4 vSamples;

#ifndef PAGE
in vec3 normal;
out vec4 vNormalAndFog;
#endif

#ifdef WALLS
in vec2 wall;
in vec3 trim;
out vec2 vWall;
out vec3 vTrim;
#endif

#ifdef PIECES
in vec3 layerUv;
out vec3 vLayerUv;
#endif

void main() {
  vPosition = position;
  vTile = vec4(tileOf(position), uMap.zw);
  vSamples = vec4(sampleOf(vTile.xy), vTile.xy / uMap.zw);
#ifndef PAGE
  vNormalAndFog = vec4(normal, fogAt(position));
#endif
#ifdef WALLS
  vWall = wall;
  vTrim = trim;
#endif
#ifdef PIECES
  vLayerUv = layerUv;
#endif
  gl_Position = project(position);
}
