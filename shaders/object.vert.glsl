#include <farsight/world>
#include <farsight/project>
#include <farsight/instance>

in vec3 position;
// The last says what the colour multiplies: see Paint in src/art/shapes/kit.ts.
in vec4 paint;
out vec3 vPosition;
// Colour, and how much sun reaches it; negative for what glows.
out vec4 vColour;
out float vFog;

void main() {
  vec3 local = placed(position);
  vPosition = place.xyz + local;
  int slot = int(paint.a);
  vec3 colour = paint.rgb / 255.0;
  if (slot != 0 && slot != 3) colour *= unpack(slot == 1 ? zAxis.w : yAxis.w) * (255.0 / 192.0);
  vec4 baked = textureLod(uLight, sampleOf(tileOf(place.xyz)), 0.0);
  colour = dimUnplayable(colour * unpack(xAxis.w), baked.a) + place.w;
  // Whatever is tall rises out of a cliff's shadow.
  vColour = vec4(colour, slot > 2 ? -1.0 : min(1.0, baked.r + max(local.z, 0.0) / 200.0));
  vFog = fogAt(place.xyz);
  gl_Position = project(vPosition);
}
