#include <farsight/world>
#include <farsight/project>

uniform float uTime;

in vec3 position;
// The triangles are too large for the fog to be interpolated.
out vec3 vToEye;
out vec4 vEdges;
// Where the depths and the light are read, then the swell and the chop.
out vec2 vSample;
out vec4 vRipples;

#ifdef FRAMES
uniform mediump sampler2DArray uFrames;
// Their mean.
flat out vec3 vFrameColour;
#endif

void main() {
#ifdef FRAMES
  vFrameColour = textureLod(uFrames, vec3(0.0), 16.0).rgb;
#endif
  vec2 tile = tileOf(position);
  vToEye = cameraPosition - position;
  vEdges = vec4(tile, uMap.zw - tile);
  vSample = sampleOf(tile);
  vRipples = vec4(tile * SWELL_SCALE, tile.yx * CHOP_SCALE) + uTime * vec4(0.008, 0.005, -0.006, -0.011);
  gl_Position = project(position);
}
