// What every layer knows. Positions are map coordinates; colours are sRGB throughout, as in a painting.
precision highp float;
precision highp int;
#include <farsight/look>

uniform vec3 cameraPosition;
uniform vec3 uSunColour;
uniform vec3 uSkyColour;
// The terrain's south-west corner, and its size in tiles.
uniform vec4 uMap;
// Sunlight, openness to the sky, tone, playability.
uniform sampler2D uLight;
uniform vec4 uFogColour;
// Start, end, density (0 for linear fog), and the factor on distances.
uniform vec4 uFog;

float gained(vec2 baseAndGain, float by) {
  return baseAndGain.x + baseAndGain.y * by;
}

float eased(vec2 range, float value) {
  return smoothstep(range.x, range.y, value);
}

vec2 tileOf(vec3 position) {
  return (position.xy - uMap.xy) / 128.0;
}

// For textures with one texel at every corner of a pathing cell.
vec2 sampleOf(vec2 tile) {
  return (tile * 4.0 + 0.5) / (uMap.zw * 4.0 + 1.0);
}

vec3 lighting(vec3 normal, float sunlight, float openness) {
  float sun = max(dot(normal, SUN), 0.0) * sunlight;
  return uSunColour * (SUN_STRENGTH * sun) + uSkyColour * (gained(SKY_STRENGTH, normal.z) * openness);
}

vec3 dimUnplayable(vec3 colour, float playable) {
  return colour * mix(UNPLAYABLE, vec3(1.0), playable);
}

float fogOver(float span) {
  float away = span * uFog.w;
  float amount = uFog.z > 0.0 ? 1.0 - exp(-away * uFog.z) : (away - uFog.x) / max(uFog.y - uFog.x, 1.0);
  return clamp(amount, 0.0, 0.85) * uFogColour.a;
}

float fogAt(vec3 position) {
  return fogOver(distance(position, cameraPosition));
}

// What the fog adds to a colour, and the share of it that the fog leaves. With it a fragment needs no uniform.
vec4 hazeAt(vec3 position) {
  float fog = fogAt(position);
  return vec4(uFogColour.rgb * fog, 1.0 - fog);
}
