// How much of a pixel lies inside the map's edge, which is otherwise jagged where it is not multisampled. `edges` are
// its distances in tiles from the west, south, east and north.
float withinEdges(vec4 edges) {
  vec2 pixels = min(edges.xy, edges.zw) / (fwidth(edges.xy) + 1e-6);
  return min(1.0, min(pixels.x, pixels.y));
}
