// One placed object, as src/scene-data/instances.ts lays it out.
in vec4 place;
// Scale; the last is how strongly it is highlighted.
in vec4 size;
// Tint, accent and team colour.
in vec3 colours;

vec3 unpack(float colour) {
  return vec3((ivec3(colour) >> ivec3(16, 8, 0)) & 255) / 255.0;
}

vec3 turned(vec3 v) {
  float c = cos(place.w);
  float s = sin(place.w);
  return vec3(v.x * c - v.y * s, v.x * s + v.y * c, v.z);
}
