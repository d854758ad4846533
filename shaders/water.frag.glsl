#include <farsight/world>

// Depth, and the share of water nearby.
uniform sampler2D uDepths;
// The slope of the ripples in red and green, their height in blue, and their web of light in alpha.
uniform sampler2D uRipples;
uniform vec4 uColours[4];
uniform float uTime;
uniform float uOpacity;
// 0 for a bottomless pit.
uniform float uLiveliness;

#ifdef FRAMES
uniform mediump sampler2DArray uFrames;
// Frames a second, and their number.
uniform vec2 uFrameRate;
#endif

in vec3 vPosition;
out vec4 outColour;

void main() {
  vec3 position = vPosition;
  vec2 tile = tileOf(position);
  vec2 uv = sampleOf(tile);
  vec2 stored = textureLod(uDepths, uv, 0.0).rg;
  float depth = stored.r * DEPTH_SPAN - DEPTH_BIAS;
  vec4 baked = textureLod(uLight, uv, 0.0);

  // The game's two ranges, with the step between them eased over a few units.
  vec4 shallow = mix(uColours[0], uColours[1], clamp((depth - 10.0) / 54.0, 0.0, 1.0));
  vec4 deep = mix(uColours[2], uColours[3], clamp((depth - 64.0) / 8.0, 0.0, 1.0));
  vec4 water = mix(shallow, deep, smoothstep(48.0, 110.0, depth));
#ifdef FRAMES
  water.rgb *= texture(uFrames, vec3(tile * 0.5, floor(mod(uTime * uFrameRate.x, uFrameRate.y)))).rgb;
#endif
  water.a = max(water.a, 0.34 + 0.28 * smoothstep(0.0, 30.0, depth));
  water.rgb *= mix(vec3(0.5, 0.8, 0.94), vec3(1.0), smoothstep(20.0, 64.0, depth));
  water.rgb *= 1.08 - 0.34 * smoothstep(60.0, 260.0, depth) + 0.3 * (1.0 - stored.g);

  vec3 ripple = texture(uRipples, tile * vec2(0.13, 0.21) + uTime * vec2(0.008, 0.005)).rgb;
  vec4 chop = texture(uRipples, tile.yx * vec2(0.37, 0.29) + ripple.xy * 0.16 - uTime * vec2(0.006, 0.011));
  ripple += chop.grb - 1.0;
  ripple *= uLiveliness;
  vec3 normal = normalize(vec3(ripple.xy * 0.7, 1.0));
  vec3 view = normalize(cameraPosition - position);
  float grazing = 1.0 - max(dot(normal, view), 0.0);
  vec3 colour = water.rgb * lighting(normal, 0.35 + 0.65 * baked.r, 1.0) * (0.9 + 0.24 * baked.b);
  colour = mix(colour, uSkyColour, uLiveliness * (0.03 + 0.45 * grazing * grazing * grazing));

  float web = chop.a * uLiveliness;
  float deepness = smoothstep(30.0, 100.0, depth);
  // The web of light comes in patches, which hides its repeat.
  float patches = clamp(1.4 - 2.0 * baked.b - ripple.z * 2.6, 0.08, 1.0);
  colour += web * patches * (1.0 - deepness) * baked.r * vec3(0.36, 0.42, 0.32);

  float crest = (1.0 - smoothstep(0.0, 0.05, abs(ripple.z - 0.14))) * smoothstep(0.0, 0.2, ripple.x) * baked.r * 0.2;
  float shore = 1.0 - stored.g + ripple.z * 0.3;
  float lapping = smoothstep(0.5, 1.0, sin(shore * 22.0 - uTime * 1.1)) * smoothstep(0.06, 0.25, 1.0 - stored.g);
  // The web breaks the foam into lace, so that a narrow inlet is no white blot.
  float foam = max(smoothstep(0.3, 0.44, shore) * (0.26 * uLiveliness + 0.7 * web), lapping * (0.1 * uLiveliness + 0.5 * web));
  float white = max(foam, crest * deepness);
  float alpha = water.a + white * (1.0 - water.a);
  colour = mix(colour, vec3(0.93, 0.98, 1.0) * (0.72 + 0.28 * baked.r), white / max(alpha, 0.01));

  // A gentle shore would otherwise end along the straight edges of the ground's triangles.
  float steepness = fwidth(depth) / (length(fwidth(position.xy)) + 1e-4);
  alpha *= smoothstep(0.0, 4.0, depth + ripple.z * 7.0 - 1.5 + 30.0 * max(0.0, steepness - 0.4));
  outColour = vec4(mix(dimUnplayable(colour, baked.a), uFogColour.rgb, fogAt(position)), alpha * uOpacity);
}
