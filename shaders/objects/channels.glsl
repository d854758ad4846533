// What changes with time, as src/assets/channels.ts bakes it, wrapped at 1024 texels a row.
// A sampler's precision is that of what it returns, and by default too low for positions.
uniform highp sampler2D uChannels;
uniform float uTime;
// The time of a model that stands still; negative if it moves.
uniform float uPoseSeconds;

// The first texels of the two frames about a time, and how far it is from one to the other.
struct Frames {
  int before;
  int after;
  float share;
};

vec4 texelAt(int index) {
  return texelFetch(uChannels, ivec2(index & 1023, index >> 10), 0);
}

// `head` is the texel that describes a channel.
float timeIn(vec4 head) {
  return uPoseSeconds < 0.0 ? uTime + head.w * 17.0 * fract(dot(place.xy, vec2(0.00137, 0.00291))) : uPoseSeconds;
}

Frames framesAt(vec4 head, int texels, float time) {
  float frame = min(fract(time / head.z), 0.99999) * head.y;
  int before = int(head.x) + int(frame) * texels;
  return Frames(before, head.y > 0.0 ? before + texels : before, fract(frame));
}

Frames framesOf(float channel, int texels) {
  vec4 head = texelAt(int(channel));
  return framesAt(head, texels, timeIn(head));
}

vec4 valueAt(Frames frames, int texel) {
  return mix(texelAt(frames.before + texel), texelAt(frames.after + texel), frames.share);
}

// Three rows of a matrix, then the billboard, whose kind is not a number to interpolate.
mat4 placedAt(Frames frames) {
  vec4 billboard = texelAt(frames.before + 3);
  billboard.xyz = mix(billboard.xyz, texelAt(frames.after + 3).xyz, frames.share);
  return mat4(valueAt(frames, 0), valueAt(frames, 1), valueAt(frames, 2), billboard);
}
