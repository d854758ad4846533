#include <farsight/world>
#include <farsight/edge>

// Depth, and the share of water nearby.
uniform sampler2D uDepths;
// The slope of the ripples in red and green, their height in blue, and their web of light in alpha.
uniform sampler2D uRipples;
uniform vec4 uColours[4];
uniform float uTime;
uniform float uOpacity;
// 0 for a bottomless pit.
uniform float uLiveliness;
// How much of the ripples shows. At 0, CALM gives the same picture for less.
uniform float uDetail;

// The mean of the web of light.
const float CALM_WEB = 0.17;

#ifdef FRAMES
uniform mediump sampler2DArray uFrames;
// Frames a second, and their number.
uniform vec2 uFrameRate;
flat in vec3 vFrameColour;
#endif

in vec3 vToEye;
in vec4 vEdges;
in vec2 vSample;
in vec4 vRipples;
out vec4 outColour;

float shareOf(vec2 range, float value) {
  return clamp((value - range.x) / (range.y - range.x), 0.0, 1.0);
}

void main() {
  vec2 stored = textureLod(uDepths, vSample, 0.0).rg;
  float depth = stored.r * DEPTH_SPAN - DEPTH_BIAS;
  vec4 baked = textureLod(uLight, vSample, 0.0);

  // The game's two ranges, with the step between them eased over a few units.
  vec4 shallow = mix(uColours[0], uColours[1], shareOf(SHALLOW_RANGE, depth));
  vec4 deep = mix(uColours[2], uColours[3], shareOf(DEEP_RANGE, depth));
  vec4 water = mix(shallow, deep, eased(DEEP_STEP, depth));
#ifdef FRAMES
#ifdef CALM
  water.rgb *= vFrameColour;
#else
  vec3 frame = texture(uFrames, vec3(vEdges.xy * 0.5, floor(mod(uTime * uFrameRate.x, uFrameRate.y)))).rgb;
  water.rgb *= mix(vFrameColour, frame, uDetail);
#endif
#endif
  water.a = max(water.a, gained(MIN_WATER_ALPHA.xy, smoothstep(0.0, MIN_WATER_ALPHA.z, depth)));
  water.rgb *= mix(SHALLOWS_TINT, vec3(1.0), eased(SHALLOWS_FADE, depth));
  water.rgb *= dot(WATER_BRIGHTNESS, vec3(1.0, eased(DARKENING_RANGE, depth), 1.0 - stored.g));

#ifdef CALM
  const vec3 ripple = vec3(0.0);
  const vec3 normal = vec3(0.0, 0.0, 1.0);
  float web = CALM_WEB * uLiveliness;
#else
  vec3 ripple = texture(uRipples, vRipples.xy).rgb;
  vec4 chop = texture(uRipples, vRipples.zw + ripple.xy * 0.16);
  ripple = (ripple + chop.grb - 1.0) * uLiveliness * uDetail;
  vec3 normal = normalize(vec3(ripple.xy * RIPPLE_SLOPE, 1.0));
  float web = mix(CALM_WEB, chop.a, uDetail) * uLiveliness;
#endif
  float away = length(vToEye);
  float grazing = 1.0 - max(dot(normal, vToEye) / away, 0.0);
  vec3 colour = water.rgb * lighting(normal, gained(WATER_SUNLIGHT, baked.r), 1.0) * gained(WATER_TONE, baked.b);
  colour = mix(colour, uSkyColour, uLiveliness * gained(WATER_REFLECTION, grazing * grazing * grazing));

  float deepness = eased(CAUSTICS_FADE, depth);
  // The web of light comes in patches, which hides its repeat.
  float patches = clamp(1.4 - 2.0 * baked.b - ripple.z * 2.6, 0.08, 1.0);
  colour += web * patches * (1.0 - deepness) * baked.r * CAUSTICS_COLOUR;

  float shore = 1.0 - stored.g + ripple.z * 0.3;
  // The web breaks the foam into lace, so that a narrow inlet is no white blot.
  vec2 lace = vec2(uLiveliness, web);
  float white = smoothstep(0.3, 0.44, shore) * dot(SHORE_FOAM, lace);
#ifndef CALM
  float crest = (1.0 - smoothstep(0.0, 0.05, abs(ripple.z - 0.14))) * smoothstep(0.0, 0.2, ripple.x) * baked.r * 0.2;
  float lapping = smoothstep(0.5, 1.0, sin(shore * 22.0 - uTime * 1.1)) * smoothstep(0.06, 0.25, 1.0 - stored.g);
  white = max(white, max(lapping * dot(LAPPING_FOAM, lace) * uDetail, crest * deepness));
#endif
  float alpha = water.a + white * (1.0 - water.a);
  colour = mix(colour, FOAM_COLOUR * gained(FOAM_LIGHT, baked.r), white / max(alpha, 0.01));

  // A gentle shore would otherwise end along the straight edges of the ground's triangles.
  float steepness = fwidth(depth) / (length(fwidth(vEdges.xy)) * 128.0 + 1e-4);
  alpha *= smoothstep(0.0, 4.0, depth + ripple.z * 7.0 - 1.5 + 30.0 * max(0.0, steepness - 0.4));
  outColour = vec4(mix(dimUnplayable(colour, baked.a), uFogColour.rgb, fogOver(away)), alpha * uOpacity * withinEdges(vEdges));
}
