// Layers the ground textures of a tile. src/scene-data/ground-art.ts builds the table.
uniform highp usampler2D uTable;
uniform mediump sampler2DArray uTextureLayers;
// Their side's logarithm to base 2.
uniform float uTextureLevels;

#ifdef ANISOTROPIC
#define sampleLayer(place, slopes) textureGrad(uTextureLayers, place, slopes.xy, slopes.zw)
#else
// The first of the slopes then holds the level of detail, worked out once for all layers.
#define sampleLayer(place, slopes) textureLod(uTextureLayers, place, slopes.x)
#endif

// Cells count from the top left. The inset keeps filtering from reaching the next cell.
vec2 cellUv(uint entry, vec2 inset) {
  return (vec2(ivec2(entry >> 8, ~entry >> 10) & 3) + inset) * 0.25;
}

// How much of the fragment belongs to the corners in a layer's bitmask.
float cornerWeight(uint entry, vec4 corners) {
  return dot(corners, vec4((ivec4(entry) >> ivec4(11, 10, 9, 8)) & 1));
}

// A seamless texture has no drawn borders, so textures compete by corner weight and by the height in their alpha.
// A texture with no corner on an edge cannot win there, which is why borders run on unbroken into the next tile.
void addLayer(inout vec3 colour, inout float best, uint entry, float weight, vec2 tile, vec2 inset, vec4 slopes, float soft) {
  if ((entry & PRESENT) == 0u) return;
  bool seamless = (entry & SEAMLESS) != 0u;
  vec2 uv = seamless ? tile * 0.25 : cellUv(entry, inset);
  vec4 texel = sampleLayer(vec3(uv, int(entry & 255u)), slopes);
  float score = weight * (seamless ? LAYER_FLOOR + texel.a * texel.a : 0.28);
  float lead = (score * LAYER_ADVANTAGE - best) / (score * LAYER_ADVANTAGE + best + 1e-6);
  float cover = seamless ? smoothstep(-soft, soft, lead) : texel.a;
  float shade = seamless ? LAYER_SHADE * clamp(lead * 2.0 + 1.0, 0.0, 1.0) : 0.0;
  colour = mix(colour * (1.0 - shade), texel.rgb, cover);
  best = max(best, score);
}

// Gives the colour and, in alpha, the lowest texture's height. `f` is the place within the tile.
vec4 groundAt(vec2 tile, vec2 f, uvec4 table) {
  vec4 slopes = vec4(dFdx(tile), dFdy(tile));
  float footprint = max(abs(slopes.x) + abs(slopes.z), abs(slopes.y) + abs(slopes.w));
  slopes *= 0.25 * min(1.0, 0.5 / footprint);
#ifndef ANISOTROPIC
  slopes.x = 0.5 * log2(max(dot(slopes.xy, slopes.xy), dot(slopes.zw, slopes.zw))) + uTextureLevels;
#endif
  float margin = min(0.5, footprint + 0.004);
  vec2 inset = clamp(f, margin, 1.0 - margin);

  vec2 uv = (table.x & SEAMLESS) != 0u ? tile * 0.25 : cellUv(table.x, inset);
  vec4 base = sampleLayer(vec3(uv, int(table.x & 255u)), slopes);
  if ((table.x & SEAMLESS) == 0u) base.a = 0.5;
  vec3 colour = base.rgb;
  if ((table.x & HAS_DETAILS) != 0u && footprint < MAX_DETAILED_FOOTPRINT) {
    vec3 marks = sampleLayer(vec3(cellUv(table.x, inset), int((table.x >> DETAILS_SHIFT) & 255u)), slopes).rgb;
    colour += (marks - 128.0 / 255.0) * gained(DETAIL_STRENGTH, colour.g);
  }

  vec4 corners = vec4(1.0 - f.x, f.x, 1.0 - f.x, f.x) * vec4(f.y, f.y, 1.0 - f.y, 1.0 - f.y);
  vec3 weights = vec3(cornerWeight(table.y, corners), cornerWeight(table.z, corners), cornerWeight(table.w, corners));
  float best = max(0.0, 1.0 - weights.x - weights.y - weights.z) * (LAYER_FLOOR + base.a * base.a);
  float soft = min(LAYER_SOFTNESS.z, gained(LAYER_SOFTNESS.xy, footprint));
// A loop, because a software renderer runs every branch but does leave a loop early.
  uvec3 entries = table.yzw;
  do {
    addLayer(colour, best, entries.x, weights.x, tile, inset, slopes, soft);
    entries = uvec3(entries.yz, 0u);
    weights = weights.yzx;
  } while (entries.x != 0u);
  return vec4(colour, base.a);
}
