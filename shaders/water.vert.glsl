#include <farsight/world>
#include <farsight/project>

in vec3 position;
// The triangles are too large for the fog to be interpolated.
out vec3 vPosition;

#ifdef FRAMES
uniform mediump sampler2DArray uFrames;
// Their mean.
flat out vec3 vFrameColour;
#endif

void main() {
#ifdef FRAMES
  vFrameColour = textureLod(uFrames, vec3(0.0), 16.0).rgb;
#endif
  vPosition = position;
  gl_Position = project(position);
}
