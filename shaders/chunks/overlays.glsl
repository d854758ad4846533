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

vec3 heightColour(float t) {
  vec3 low = mix(vec3(0.16, 0.29, 0.55), vec3(0.2, 0.62, 0.5), smoothstep(0.0, 0.3, t));
  vec3 middle = mix(low, vec3(0.9, 0.82, 0.42), smoothstep(0.25, 0.6, t));
  return mix(mix(middle, vec3(0.74, 0.4, 0.26), smoothstep(0.55, 0.85, t)), vec3(0.97), smoothstep(0.82, 1.0, t));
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
    // Red for walking, green for flying and blue for building add up, as in the World Editor.
    vec3 blocked = vec3((ivec3(bits) >> ivec3(1, 2, 3)) & 1);
    if (bits != 0) colour = mix(colour, (PATHING_CHANNEL.x + PATHING_CHANNEL.y * blocked) * gained(PATHING_LIGHT, light.g), PATHING_OPACITY);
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
