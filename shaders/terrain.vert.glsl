#include <farsight/world>
#include <farsight/project>

in vec3 position;
out vec3 vPosition;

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
