#include <farsight/world>
#include <farsight/project>

in vec3 position;
in vec3 normal;
out vec3 vPosition;
out vec4 vNormalAndFog;

#ifdef WALLS
in vec2 wall;
out vec2 vWall;
#endif

#ifdef PIECES
in vec3 layerUv;
out vec3 vLayerUv;
#endif

void main() {
  vPosition = position;
  vNormalAndFog = vec4(normal, fogAt(position));
#ifdef WALLS
  vWall = wall;
#endif
#ifdef PIECES
  vLayerUv = layerUv;
#endif
  gl_Position = project(position);
}
