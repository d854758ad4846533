// What the layer toggles lay on the terrain. Every texture has one texel a pathing cell, the south row first.
uniform sampler2D uPathing;
uniform sampler2D uFootprints;
uniform sampler2D uShadows;
uniform sampler2D uCellOverlay;
uniform int uPathingBits;
uniform bool uShowsShadows;
uniform bool uShowsGrid;
uniform bool uShowsHeights;
uniform bool uShowsCells;
uniform vec2 uHeightRange;

// A line of about one pixel at each whole value, which fades before the lines crowd together.
float linesAt(float value) {
  float width = fwidth(value);
  return clamp(1.0 - abs(fract(value + 0.5) - 0.5) / (width + 1e-5), 0.0, 1.0) * clamp(1.6 - width * 6.0, 0.0, 1.0);
}

// Lines that keep to the ground and to their width on screen: every other one fades as they close in.
float hatchAt(float along) {
  float pixel = length(vec2(dFdx(along), dFdy(along))) + 1e-6;
  float level = log2(pixel * HATCH.x);
  float period = exp2(floor(level));
  float line = floor(along / period + 0.5);
  return clamp(HATCH.y - abs(along - line * period) / pixel, 0.0, 1.0) * (1.0 - mod(line, 2.0) * fract(level));
}

vec3 heightColour(float t) {
  vec3 shares = clamp(t * 3.0 - vec3(0.0, 1.0, 2.0), 0.0, 1.0);
  return mix(mix(mix(HEIGHT_LOW, HEIGHT_LOWER, shares.x), HEIGHT_HIGHER, shares.y), HEIGHT_HIGH, shares.z);
}

vec3 addOverlays(vec3 colour, vec3 light, vec2 tile, float z) {
  vec2 uv = tile / uMap.zw;
  if (uShowsHeights) {
    // Half a unit off, because level ground lies exactly on the contours.
    float contours = max(0.3 * linesAt((z + 0.6) / 32.0), 0.6 * linesAt((z + 0.6) / 128.0));
    colour = heightColour((z - uHeightRange.x) / uHeightRange.y) * light * (1.0 - contours);
  }
  if (uShowsShadows && textureLod(uShadows, uv, 0.0).r > 0.0) colour = mix(colour, SHADOW_OVERLAY.rgb, SHADOW_OVERLAY.a);
  if (uPathingBits != 0) {
    int bits = (int(textureLod(uPathing, uv, 0.0).r * 255.5) | int(textureLod(uFootprints, uv, 0.0).r * 255.5)) & uPathingBits;
    // Walking, flying and building.
    vec3 blocked = vec3((ivec3(bits) >> ivec3(1, 2, 3)) & 1);
    float shade = gained(PATHING_LIGHT, light.g);
    vec2 tints = vec2(NO_FLY_HATCH.a, NO_BUILD_HATCH.a) * (1.0 - blocked.x);
    vec2 lines = vec2(hatchAt(tile.x - tile.y), hatchAt(tile.x + tile.y));
    vec2 hatches = blocked.yz * mix(tints, vec2(HATCH.z, mix(HATCH.z, HATCH.w, blocked.x)), lines);
    colour = mix(colour, NO_WALK_FILL.rgb * shade, blocked.x * NO_WALK_FILL.a);
    colour = mix(colour, NO_BUILD_HATCH.rgb * shade * mix(1.0, NO_BUILD_LINE, lines.y), hatches.y);
    colour = mix(colour, NO_FLY_HATCH.rgb * shade, hatches.x);
  }
  if (uShowsCells) {
    vec4 tint = textureLod(uCellOverlay, uv, 0.0);
    colour = mix(colour, tint.rgb, tint.a);
  }
  if (uShowsGrid) {
    colour = mix(colour, vec3(0.95), 0.34 * max(linesAt(tile.x), linesAt(tile.y)));
    vec2 blocks = (tile + uMap.xy / 128.0) / 4.0;
    colour = mix(colour, vec3(1.0, 0.86, 0.36), 0.6 * max(linesAt(blocks.x), linesAt(blocks.y)));
  }
  return colour;
}
