// The camera's right, up and backward directions on the map.
mat3 cameraAxes() {
  return transpose(mat3(viewMatrix));
}

vec3 placedSize() {
  return vec3(length(xAxis.xyz), length(yAxis.xyz), length(zAxis.xyz));
}

// From the model to the map, for what hangs from a billboard or from none. src/assets/moment.ts describes `billboard`.
mat4x3 toMap(vec4 billboard) {
  if (billboard.w < 0.5) return mat4x3(xAxis.xyz, yAxis.xyz, zAxis.xyz, place.xyz);
  mat3 camera = cameraAxes();
  // It is modelled facing +X, or −Y if it is locked to X.
  mat3 turn = mat3(camera[2], camera[0], camera[1]);
  int bits = int(billboard.w);
  int kind = bits & 7;
  if (kind > 1) {
    vec3 own = vec3(equal(ivec3(kind), ivec3(3, 4, 2)));
    vec3 axis = normalize(placed(bits < 8 ? own : vec3(((ivec3(bits) >> ivec3(3, 10, 17)) & 127) - 64)));
    // Seen along its axis, it faces the foot of the screen.
    vec3 side = normalize(cross(axis, camera[2] - 0.01 * camera[1]));
    vec3 front = cross(side, axis);
    turn = kind == 2 ? mat3(front, side, axis) : kind == 3 ? mat3(axis, -front, -side) : mat3(front, axis, -side);
  }
  vec3 size = placedSize();
  turn = mat3(turn[0] * size.x, turn[1] * size.y, turn[2] * size.z);
  return mat4x3(turn[0], turn[1], turn[2], place.xyz + placed(billboard.xyz) - turn * billboard.xyz);
}
