#include <farsight/world>

uniform vec3 uColour;
uniform float uFloor;

in vec2 vScreen;
in vec4 vNear;
in vec4 vFar;
out vec4 outColour;

void main() {
  vec3 colour = uColour * (1.12 + 0.14 * vScreen.y - 0.24 * dot(vScreen, vScreen));

  // The slab's soft shadow on the table that it stands on.
  vec3 from = vNear.xyz / vNear.w;
  vec3 ray = vFar.xyz / vFar.w - from;
  vec2 tile = tileOf(from + ray * ((uFloor - from.z) / min(ray.z, -1e-3)));
  float size = max(uMap.z, uMap.w);
  vec2 outside = max(abs(tile - uMap.zw * 0.5 + uSun.xy * size * 0.02) - uMap.zw * 0.5, 0.0);
  float shade = max(0.0, 1.0 - length(outside) / (size * 0.07));
  colour *= 1.0 - 0.55 * shade * shade * step(ray.z, 0.0);

  // Dither, against banding.
  outColour = vec4(colour + (fract(dot(gl_FragCoord.xy, vec2(0.7549, 0.5698))) - 0.5) / 255.0, 1.0);
}
