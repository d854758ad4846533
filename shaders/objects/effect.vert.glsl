// Particles and ribbons. Nothing is simulated: where a quad is follows from the time and its number.
#include <farsight/world>
#include <farsight/project>
#include <farsight/instance>
#include <farsight/billboard>
#include <farsight/channels>

// Across and down the quad or ribbon, from 0 to 1; a particle's time of birth; and its number.
in vec4 corner;

// 0 heads, 1 flat heads, 2 tails, 3 a ribbon.
uniform int uKind;
// A `Placed`, then for particles (speed, variation, latitude, gravity) and (width, length, chance of birth, squirts),
// and for a ribbon (above, below, cell, visibility) and its colour.
uniform float uChannel;
uniform float uLife;
// Columns and rows.
uniform vec2 uGrid;
uniform float uUnshaded;
uniform float uQuads;

// The rest is as `Particles` and `Ribbon` in src/assets/effects.ts have it.
uniform float uCycle;
uniform float uMiddle;
uniform vec3 uSizes;
uniform vec4 uColours[3];
uniform vec3 uCells[2];
uniform float uTailLength;
uniform bool uIsLine;
uniform bool uIsInModelSpace;
uniform float uGravity;

out vec2 vUv;
out vec2 vWithin;
out vec4 vColour;
out vec4 vTeamAndFog;

const int TEXELS = 6;
const float TAU = 6.2831853;

struct Point {
  vec3 position;
  vec4 colour;
  float cell;
  bool isAlive;
};

// Six numbers from 0 to 1, by the PCG3D hash of Jarzynski and Olano.
mat2x3 randoms(uvec3 v) {
  v = v * 1664525u + 1013904223u;
  for (int pass = 0; pass < 2; pass++) {
    v.x += v.y * v.z;
    v.y += v.z * v.x;
    v.z += v.x * v.y;
    v ^= v >> 16u;
  }
  return mat2x3(vec3(v >> 16u), vec3(v & 0xffffu)) / 65536.0;
}

// From the emitter to the map.
mat4x3 emitterAt(Frames frames) {
  mat4 rows = placedAt(frames);
  return toMap(rows[3]) * transpose(mat4(rows[0], rows[1], rows[2], vec4(0.0, 0.0, 0.0, 1.0)));
}

float cellAt(vec3 run, float share) {
  float count = abs(run.y - run.x) + 1.0;
  return run.x + sign(run.y - run.x) * floor(fract(share * max(run.z, 1.0)) * count);
}

vec3 unit(vec3 v) {
  return v / max(length(v), 1e-6);
}

Point particle(mat4x3 emitter, Frames birth, float age, float generation) {
  vec4 flight = valueAt(birth, 4);
  vec4 source = texelAt(birth.before + 5);
  vec4 next = texelAt(birth.after + 5);
  // A squirt is often switched on at its very moment.
  float chance = source.w > 0.5 ? max(source.z, next.z) : mix(source.z, next.z, birth.share);
  mat2x3 random = randoms(uvec3(ivec3(corner.w, generation, uChannel + 97.0 * floor(place.x) + 31.0 * floor(place.y))));

  float tilt = flight.z * (2.0 * random[0].x - 1.0);
  float heading = uIsLine ? 0.0 : TAU * random[0].y;
  vec3 direction = vec3(sin(tilt) * vec2(sin(heading), cos(heading)), cos(tilt));
  vec3 launch = mat3(emitter) * direction * flight.x * (1.0 + flight.y * (2.0 * random[0].z - 1.0));
  float scale = length(emitter[0]);
  vec3 pull = -flight.w * (uIsInModelSpace ? emitter[2] : vec3(0.0, 0.0, length(emitter[2])));
  vec3 centre = emitter * vec4((random[1].xy - 0.5) * source.xy, 0.0, 1.0) + (launch + 0.5 * pull * age) * age;

  float lived = min(age / uLife, 0.9999);
  bool isLate = lived >= uMiddle;
  float share = isLate ? (lived - uMiddle) / (1.0 - uMiddle) : lived / uMiddle;
  float size = scale * (isLate ? mix(uSizes.y, uSizes.z, share) : mix(uSizes.x, uSizes.y, share));
  vec4 colour = isLate ? mix(uColours[1], uColours[2], share) : mix(uColours[0], uColours[1], share);

  mat3 camera = cameraAxes();
  vec2 offset = vec2(2.0 * corner.x - 1.0, 1.0 - 2.0 * corner.y) * size;
  vec3 arm = mat2x3(camera[0], camera[1]) * offset;
  if (uKind == 1) {
    // It lies flat, with its top toward where it goes.
    vec3 normal = uIsInModelSpace ? unit(emitter[2]) : vec3(0.0, 0.0, 1.0);
    vec3 right = unit(cross(launch + 1e-3 * mat3(emitter) * vec3(sin(heading), cos(heading), 0.1), normal));
    arm = mat2x3(right, cross(normal, right)) * offset;
  }
  if (uKind == 2) {
    vec3 tail = -(launch + pull * age) * uTailLength;
    arm = tail * corner.x + unit(cross(camera[2], tail)) * offset.y;
  }

  // In place of a highlight an object has the share of its particles that the budget allows. They make up for the rest.
  colour.a = min(1.0, colour.a / place.w);
  bool isAlive = age < uLife && random[1].z < chance && corner.w < place.w * uQuads;
  return Point(centre + arm, colour, cellAt(isLate ? uCells[1] : uCells[0], share), isAlive);
}

Point ribbon(mat4x3 emitter, Frames birth, Frames now, float age) {
  vec4 edge = valueAt(birth, 4);
  vec3 position = emitter * vec4(0.0, mix(edge.x, -edge.y, corner.y), 0.0, 1.0);
  position.z -= 0.5 * uGravity * length(zAxis.xyz) * age * age;
  return Point(position, valueAt(now, 5) * vec4(1.0, 1.0, 1.0, edge.w), texelAt(now.before + 4).z, true);
}

void main() {
  vec4 head = texelAt(int(uChannel));
  float time = timeIn(head);
  float generation = floor((time - corner.z) / uCycle);
  float age = uKind == 3 ? corner.x * uLife : time - corner.z - generation * uCycle;
  Frames now = framesAt(head, TEXELS, time);
  Frames birth = framesAt(head, TEXELS, time - age);
  mat4x3 emitter = emitterAt(framesAt(head, TEXELS, uIsInModelSpace ? time : time - age));
  Point point;
  if (uKind == 3) point = ribbon(emitter, birth, now, age);
  else point = particle(emitter, birth, age, generation);

  float cell = min(point.cell, uGrid.x * uGrid.y - 1.0);
  float row = floor((cell + 0.5) / uGrid.x);
  vWithin = corner.xy;
  vUv = (vec2(cell - row * uGrid.x, row) + corner.xy) / uGrid;
  vec3 light = mix(min(lighting(vec3(0.0, 0.0, 1.0), 1.0, 1.0), 1.0), vec3(1.0), uUnshaded);
  vColour = vec4(point.colour.rgb * light, point.colour.a);
  vTeamAndFog = vec4(unpack(zAxis.w), fogAt(place.xyz));
  gl_Position = point.isAlive ? project(point.position) : vec4(2.0, 2.0, 2.0, 1.0);
}
