#include <farsight/world>

uniform sampler2D uRipples;
uniform vec3 uStone;
uniform vec3 uWater;
uniform bool uShowsWater;
// The height of the foot, and the thickness of the slab.
uniform vec2 uSlab;

in vec3 vPosition;
in vec3 vLight;
// Below the surface; 1 for water.
in vec2 vDepth;
out vec4 outColour;

void main() {
  if (vDepth.y > 0.5 && !uShowsWater) discard;
  float along = vPosition.x + vPosition.y;
  float wave = texture(uRipples, vec2(along / 14000.0, 0.3)).b;
  float strata = texture(uRipples, vec2(along / 30000.0, (vPosition.z + wave * 200.0) / 1300.0)).b;
  float grit = texture(uRipples, vec2(along, vPosition.z * 2.0) / 700.0).b;
  vec3 earth = mix(uStone * RIM_EARTH, uStone, smoothstep(0.46, 0.54, strata)) * (0.62 + 0.3 * strata + 0.3 * grit);
  earth *= mix(vec3(0.5, 0.44, 0.38), vec3(1.0), smoothstep(30.0, 70.0, vDepth.x + (grit - 0.5) * 70.0));
  earth *= 0.6 + 0.4 * clamp((vPosition.z - uSlab.x) / uSlab.y, 0.0, 1.0);
  vec3 water = uWater * (0.95 - 0.45 * smoothstep(0.0, 260.0, vDepth.x));
  outColour = vec4(mix(earth, water, vDepth.y) * vLight, 1.0);
}
