// How much of a pixel lies inside the map's edge, which is otherwise jagged where it is not multisampled.
float withinEdge(vec2 tile) {
  vec2 pixels = min(tile, uMap.zw - tile) / (fwidth(tile) + 1e-6);
  return min(1.0, min(pixels.x, pixels.y));
}
