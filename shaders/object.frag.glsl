#include <farsight/world>

// Warm light from the ground, which keeps walls in the shade from going grey.
const vec3 BOUNCE = vec3(0.12, 0.08, 0.02);

in vec3 vPosition;
in vec4 vColour;
in float vFog;
out vec4 outColour;

void main() {
  vec3 facet = normalize(cross(dFdx(vPosition), dFdy(vPosition)));
  vec3 light = vColour.a < -0.5 ? vec3(1.0) : lighting(facet, vColour.a, 1.05) + BOUNCE * (1.0 - abs(facet.z));
  outColour = vec4(mix(vColour.rgb * light, uFogColour.rgb, vFog), 1.0);
}
