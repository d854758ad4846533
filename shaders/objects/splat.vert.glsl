#include <farsight/world>
#include <farsight/project>

in vec3 position;
in vec3 normal;
in vec2 uv;
out vec3 vPosition;
out vec4 vNormalAndFog;
out vec2 vUv;

void main() {
  vPosition = position;
  vNormalAndFog = vec4(normal, fogAt(position));
  vUv = uv;
  gl_Position = project(position);
  // Only its depth comes nearer, and more so from afar, where the coarse ground strays from the surface.
  vec4 seen = viewMatrix * vec4(position, 1.0);
  seen.z += clamp(-0.002 * seen.z, 1.0, 24.0);
  vec4 nearer = projectionMatrix * seen;
  if (nearer.w > 0.0) gl_Position.z = nearer.z / nearer.w * gl_Position.w;
}
