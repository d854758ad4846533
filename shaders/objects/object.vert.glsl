#include <farsight/world>
#include <farsight/project>
#include <farsight/instance>

out vec3 vColour;

#ifdef TEXTURED
// These are a ShapeMesh: see src/art/modelling/mesh.ts.
in vec3 position;
in vec4 normal;
in vec4 paint;

const float METAL = 9.0;
const float CRYSTAL = 11.0;
const float FLOW = 5.0;

uniform float uTime;
in vec4 uv;
out vec2 vUv;
flat out float vLayer;
out vec3 vHaze;

// In the order of MOTIONS in src/art/modelling/part.ts. Each object has a phase of its own.
vec3 motion(int kind) {
  float time = uTime + dot(place.xy, vec2(0.0031, 0.0047));
  float ripple = dot(position, vec3(0.05, 0.06, 0.04));
  // Each axis has its rate, phase and reach. They are chosen first, so that a vertex pays for one set of sines.
  mat3 wave = mat3(vec3(4.0), vec3(ripple * -2.0), vec3(1.0, 0.4, 0.3));
  if (kind == 1) wave = mat3(vec3(1.1, 0.8, 2.7), vec3(0.0, 1.0, ripple), vec3(1.0, 1.0, 0.25));
  if (kind == 2) wave = mat3(vec3(0.7, 0.45, 2.0), vec3(0.0), vec3(0.5, 0.8, 1.0));
  if (kind == 3) wave = mat3(vec3(3.4), vec3(0.0), vec3(0.0, 0.0, 1.0));
  if (kind == 4) wave = mat3(vec3(7.0, 8.3, 11.0), vec3(ripple * 3.0), vec3(1.0));
  vec3 offset = sin(time * wave[0] + wave[1]) * wave[2];
  // Leaves tremble along every axis.
  return kind == 1 ? offset + vec3(offset.zz, 0.0) : offset;
}
#else
// The corners of all far meshes, as src/render/far-meshes.ts packs them.
uniform highp usampler2D uCorners;
#endif

void main() {
#ifndef TEXTURED
  int index = int(place.w) * RUN_CORNERS + gl_VertexID;
  uvec4 corner = texelFetch(uCorners, ivec2(index % ROW_CORNERS, index / ROW_CORNERS), 0);
  vec3 point = uintBitsToFloat(corner.xyz);
  vec3 normal = vec3(corner.xyz & 255u) - 128.0;
  vec4 paint = vec4((uvec4(corner.w) >> uvec4(0, 8, 16, 24)) & 255u);
#else
  vec3 point = position + motion(int(uv.w)) * normal.w * 0.25;
  vUv = uv.xy + vec2(0.0, uv.w == FLOW ? fract(uTime * 0.6) : 0.0);
  vLayer = uv.z;
#endif
  vec3 local = placed(point);
  int slot = int(paint.a);
  vec3 colour = paint.rgb / 255.0;
  if (slot != 0 && slot != 3) colour *= unpack(slot == 1 ? zAxis.w : yAxis.w) * (255.0 / 192.0);
  vec4 baked = textureLod(uLight, sampleOf(tileOf(place.xyz)), 0.0);
  colour = dimUnplayable(colour * unpack(xAxis.w), baked.a) + fract(place.w);

  if (slot < 3) {
    vec3 facing = normalize(placedNormal(normal.xyz));
    float sunlight = min(1.0, baked.r + max(local.z, 0.0) / SHADOW_HEIGHT);
    vec3 light = lighting(facing, sunlight, OBJECT_OPENNESS) + BOUNCE * (1.0 - abs(facing.z));
#ifdef TEXTURED
    vec3 halfway = normalize(SUN + normalize(cameraPosition - place.xyz));
    float gloss = max(dot(facing, halfway), 0.0);
    gloss *= gloss * gloss;
    if (uv.z == METAL || uv.z == CRYSTAL) light += 0.5 * sunlight * gloss * gloss * gloss * gloss;
#endif
    colour *= light;
  }
  vec4 haze = hazeAt(place.xyz);
#ifdef TEXTURED
  // NEUTRAL_TEXEL in src/art/textures/repeats.ts.
  vColour = colour * (haze.a * 255.0 / 160.0);
  vHaze = haze.rgb;
#else
  vColour = colour * haze.a + haze.rgb;
#endif
  gl_Position = project(place.xyz + local);
}
