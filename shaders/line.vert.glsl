precision highp float;
#include <farsight/project>

// In CSS pixels.
uniform vec2 uViewport;

in vec3 position;
in vec3 other;
// Which side of the line, times half its width in pixels.
in float side;
in vec4 tint;
out vec4 vTint;
// The distance from the line's middle, and from there to where it has faded, both times the third.
out vec3 vAcross;

// Moves an end that lies behind the camera onto the near plane.
vec4 inFront(vec4 end, vec4 far) {
  float depth = end.z + end.w;
  float farDepth = far.z + far.w;
  return depth < 0.0 && farDepth > 0.0 ? mix(end, far, 1.0001 * depth / (depth - farDepth)) : end;
}

void main() {
  vec4 a = project(position);
  vec4 b = project(other);
  vec4 here = inFront(a, b);
  vec4 there = inFront(b, a);
  vec2 direction = normalize((there.xy / there.w - here.xy / here.w) * uViewport + 1e-6);
  vTint = tint;
  float reach = side + 0.5 * sign(side);
  vAcross = vec3(reach * sign(dot(direction, vec2(1.0, 0.618))), abs(reach), 1.0) * here.w;
  gl_Position = here + vec4(vec2(-direction.y, direction.x) * (2.0 * reach / uViewport) * here.w, 0.0, 0.0);
}
