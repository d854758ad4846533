#include <farsight/world>
#include <farsight/ground>
#include <farsight/stonework>
#include <farsight/overlays>

// The shade of doodads and of units, then the wear around each one's buildings, and how much of each to show.
uniform sampler2D uObjectShadows;
uniform vec2 uObjectShade;

in vec3 vPosition;
in vec4 vTile;
in vec4 vSamples;
out vec4 outColour;

#ifdef PAGE
// A page is one flat quad, which takes its normals from here: see src/scene-data/slopes.ts.
uniform sampler2D uSlopes;
#else
in vec4 vNormalAndFog;
#endif

#ifdef WALLS
// How much this is wall, and the height without the ground's bump.
in vec2 vWall;
// How far along and inward this lies on a coping, and how much it is ramp.
in vec3 vTrim;
#endif

#ifdef PIECES
// The game's own cliff models bring their texture coordinates.
in vec3 vLayerUv;
#endif

void main() {
  vec2 tile = vTile.xy;
#ifdef PIECES
  vec4 ground = texture(uTextureLayers, vLayerUv);
#else
  vec2 corner = floor(clamp(tile, vec2(0.0), vTile.zw - 0.5));
  uvec4 table = texelFetch(uTable, ivec2(corner), 0);
  vec4 ground = groundAt(tile, tile - corner, table);
#endif
  vec4 baked = textureLod(uLight, vSamples.xy, 0.0);
  vec3 colour = ground.rgb * (1.0 + (baked.b - 0.5) * GROUND_TONE);

#ifdef PAGE
  vec2 slope = (textureLod(uSlopes, vSamples.xy, 0.0).rg * 255.0 - 128.0) / 127.0;
  vec3 normal = vec3(slope, sqrt(max(0.0, 1.0 - dot(slope, slope))));
  // Only far views take their cliffs from the pages, and to them a wall is a band of stone.
  for (uint wall = table.x >> WALL_SHIFT; wall != 0u; wall = 0u) {
    float isWall = clamp((0.9 - normal.z) * 6.0, 0.0, 1.0);
    vec3 stone = textureLod(uTextureLayers, vec3(tile * 0.25, float(wall)), uTextureLevels - 5.0).rgb;
    colour = mix(colour, stone * gained(WALL_TONE, baked.b), isWall);
    baked.rg = mix(baked.rg, vec2(1.0), WALL_EXPOSURE * isWall);
  }
#else
  vec3 normal = normalize(vNormalAndFog.xyz);
#endif

#ifdef WALLS
  vec3 facet = normalize(cross(dFdx(vPosition), dFdy(vPosition)));
  bool masonry = (table.x & MASONRY) != 0u;
  bool isTop = masonry && facet.z > MIN_TOP_RISE;
  float along = abs(facet.x) > abs(facet.y) * 1.2 ? vPosition.y : vPosition.x;
  vec2 place = isTop ? vec2(vTrim.x, COURSE * (1.0 + vTrim.y / COPING_WIDTH)) : vec2(along, vWall.y + WALL_LIFT);
  vec3 stone = texture(uTextureLayers, vec3(place / 512.0, float(table.x >> WALL_SHIFT))).rgb;
  // Ground spills raggedly over a rock's rim and lies on its ledges; masonry has a clean coping.
  float rock = eased(ROCK_EDGE.xy, vWall.x + (0.5 - ground.a) * ROCK_EDGE.z + (LEDGE_RISE - facet.z) * ROCK_EDGE.w);
  float coping = clamp((COPING_WIDTH - vTrim.y) / (fwidth(vTrim.y) + 0.01) + 0.5, 0.0, 1.0);
  // Where a ramp's wall dies away, slivers of it run on to the tile's corners; they pass for ground.
  float isWall = isTop ? coping : masonry ? step(MASONRY_EDGE, vWall.x) : rock;
  stone *= isTop ? DRESSED : masonry ? cornice(vWall.y) : 1.0;

  // The game's own ground textures are left as they are.
  float ramp = (table.x & SEAMLESS) != 0u ? vTrim.z : 0.0;
  colour *= rampTint(ramp, vWall.y, (ground.a - 0.5) * 0.5 + baked.b, fwidth(vWall.y));
  colour = mix(colour, stone * gained(WALL_TONE, baked.b), isWall);
  normal = normalize(mix(normal, facet, isTop ? 1.0 - ramp : masonry ? isWall : ROCK_FACETS * isWall));
  baked.rg = mix(baked.rg, vec2(1.0), WALL_EXPOSURE * isWall);
#endif

  vec4 traces = textureLod(uObjectShadows, vSamples.zw, 0.0) * uObjectShade.xyxy;
  float wear = clamp(max(traces.b, traces.a) * gained(WEAR_STRENGTH, ground.a) - 0.5, 0.0, MAX_WEAR);
  colour = mix(colour, WEAR_COLOUR + WEAR_GRAIN * colour.g, wear);
  vec2 shades = 1.0 - traces.rg;
  float open = shades.x * shades.y;
  vec3 light = lighting(normal, baked.r * open, baked.g * (1.0 - SKY_SHADOW * (1.0 - open)));
  colour = dimUnplayable(colour * light, baked.a);
#ifdef OVERLAYS
  colour = addOverlays(colour, light, tile, vPosition.z);
#endif
#ifndef PAGE
  colour = mix(colour, uFogColour.rgb, vNormalAndFog.w);
#endif
  outColour = vec4(colour, 1.0);
}
