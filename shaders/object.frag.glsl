#include <farsight/world>

in vec3 vPosition;
in vec4 vColour;
in float vFog;
out vec4 outColour;

void main() {
  vec3 facet = normalize(cross(dFdx(vPosition), dFdy(vPosition)));
  vec3 light = vColour.a < -0.5 ? vec3(1.0) : lighting(facet, vColour.a, 1.08);
  outColour = vec4(mix(vColour.rgb * light, uFogColour.rgb, vFog), 1.0);
}
