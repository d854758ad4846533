// One placed object, as src/scene-data/instances.ts lays it out. Beside its position is how strongly it is
// highlighted, and beside its three axes are its tint, accent and team colour.
in vec4 place;
in vec4 xAxis;
in vec4 yAxis;
in vec4 zAxis;

vec3 unpack(float colour) {
  return vec3((ivec3(colour) >> ivec3(16, 8, 0)) & 255) / 255.0;
}

// From the model to the map, but for the position.
vec3 placed(vec3 v) {
  return mat3(xAxis.xyz, yAxis.xyz, zAxis.xyz) * v;
}

// Not of unit length. The cofactors keep a normal upright on a surface that is stretched unevenly.
vec3 placedNormal(vec3 normal) {
  return mat3(cross(yAxis.xyz, zAxis.xyz), cross(zAxis.xyz, xAxis.xyz), cross(xAxis.xyz, yAxis.xyz)) * normal;
}
