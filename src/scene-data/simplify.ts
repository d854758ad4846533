import { SLOTS } from '../art/modelling/paint.ts';
import type { ModelPart, PreparedModel } from '../assets/prepare-model.ts';
import type { Picture } from '../formats/image/picture.ts';
import type { FarMesh } from './far-mesh.ts';

/** Vertices merge within the cells of a grid, the first of these across that leaves few enough triangles. */
const GRIDS = [20, 13, 9, 6, 4];
/** The coarsest grid may leave this many times the budget, since a face that is cut off is a hole. */
const MAX_OVERRUN = 2;
/** So that a pole or a wall keeps its thickness. */
const MIN_CELLS = 3;
/** A triangle that its texture leaves clearer than this is dropped. */
const MIN_COVER = 0.1;
/** Leaves seen from afar hide more than their own area, as they lie behind one another. */
const COVER_GAIN = 1.25;
/** Where a triangle's texture is read: the weights of its second and third corners. */
const SAMPLES = [1 / 3, 1 / 3, 0.17, 0.17, 0.66, 0.17, 0.17, 0.66, 0.45, 0.1, 0.45, 0.45, 0.1, 0.45];
/** The shader multiplies a team's colour by the vertex's over this. */
const TEAM_NEUTRAL = 192;

/** Numbers a face: its colour, its share of team colour, how much of it is solid, and the middle of that part. */
const [RED, TEAM, COVER, MIDDLE, FACE_FLOATS] = [0, 3, 4, 5, 7];

type Source = Pick<PreparedModel, 'positions' | 'normals' | 'uvs' | 'colours' | 'indices' | 'parts'>;

/** The triangles that show, with what their textures look like. */
interface Faces {
  count: number;
  corners: Uint32Array;
  looks: Float32Array;
  parts: ModelPart[];
}

const WHITE: Picture = { width: 1, height: 1, pixels: Uint8Array.of(255, 255, 255, 255), hasAlpha: false };

const texelOf = (value: number, size: number, repeats: number): number =>
  Math.max(0, Math.min(size - 1, Math.floor((repeats ? value - Math.floor(value) : value) * size) || 0));

const texelAt = ({ width, height }: Picture, u: number, v: number, wrap: number): number =>
  (texelOf(v, height, wrap & 2) * width + texelOf(u, width, wrap & 1)) * 4;

/** A part with the thumbnails of its texture and of its team mask. */
interface Skin {
  part: ModelPart;
  picture: Picture;
  mask: Picture | undefined;
}

/** Adds the face whose first index is at `at`, unless it is all but clear. */
function addFace(faces: Faces, { uvs, colours, indices }: Source, at: number, { part, picture, mask }: Skin): void {
  const { pixels } = picture;
  const a = indices[at];
  const b = indices[at + 1];
  const c = indices[at + 2];
  const { looks } = faces;
  const look = faces.count * FACE_FLOATS;
  looks.fill(0, look, look + FACE_FLOATS);
  let weight = 0;
  for (let k = 0; k < SAMPLES.length; k += 2) {
    const s = SAMPLES[k];
    const t = SAMPLES[k + 1];
    const u = uvs[a * 2] * (1 - s - t) + uvs[b * 2] * s + uvs[c * 2] * t;
    const v = uvs[a * 2 + 1] * (1 - s - t) + uvs[b * 2 + 1] * s + uvs[c * 2 + 1] * t;
    const texel = texelAt(picture, u, v, part.wrap);
    const masked = mask ? mask.pixels[texelAt(mask, u, v, part.wrap) + 3] / 255 : 0;
    const alpha = pixels[texel + 3] / 255;
    const solid = part.filter === 'opaque' ? 1 : alpha;
    for (let channel = 0; channel < 3; channel++) looks[look + RED + channel] += pixels[texel + channel] * solid;
    looks[look + TEAM] += solid * (part.team === 'colour' ? 1 : part.team === 'under' ? 1 - alpha : masked);
    looks[look + MIDDLE] += s * solid;
    looks[look + MIDDLE + 1] += t * solid;
    weight += solid;
  }
  const cover = (weight / (SAMPLES.length / 2)) * (part.filter === 'blend' ? colours[a * 4 + 3] / 255 : 1);
  if (cover < MIN_COVER) return;
  for (let k = 0; k < FACE_FLOATS; k++) looks[look + k] /= weight;
  for (let channel = 0; channel < 3; channel++) looks[look + RED + channel] *= colours[a * 4 + channel] / 255;
  looks[look + COVER] = cover;
  for (let k = 0; k < 3; k++) faces.corners[faces.count * 3 + k] = indices[at + k];
  faces.parts[faces.count++] = part;
}

function facesOf(model: Source, thumbnailOf: (key: string) => Picture | undefined): Faces {
  const most = model.indices.length / 3;
  const faces = {
    count: 0,
    corners: new Uint32Array(most * 3),
    looks: new Float32Array(most * FACE_FLOATS),
    parts: [],
  };
  for (const part of model.parts) {
    if (part.team === 'glow' || !['opaque', 'cutout', 'blend'].includes(part.filter)) continue;
    const picture = part.texture === null ? WHITE : thumbnailOf(part.texture);
    const skin = picture && { part, picture, mask: part.teamMask === null ? undefined : thumbnailOf(part.teamMask) };
    for (let at = part.start; skin && at < part.start + part.count; at += 3) addFace(faces, model, at, skin);
  }
  return faces;
}

/** The cell of each corner, in a grid that is `cells` across its longest side. */
function cellsOf({ count, corners }: Faces, positions: Float32Array, cells: number): Uint16Array {
  const [min, max] = [Infinity, -Infinity].map((start) => [start, start, start]);
  for (let at = 0; at < count * 3; at++) {
    for (let axis = 0; axis < 3; axis++) {
      const value = positions[corners[at] * 3 + axis];
      if (value < min[axis]) min[axis] = value;
      if (value > max[axis]) max[axis] = value;
    }
  }
  const sizes = max.map((value, axis) => value - min[axis] + 1);
  const [x, y, z] = sizes.map((size) => Math.max(MIN_CELLS / size, cells / Math.max(...sizes)));
  const found = new Uint16Array(count * 3);
  for (let at = 0; at < found.length; at++) {
    const from = corners[at] * 3;
    const row = Math.floor((positions[from + 2] - min[2]) * z) * cells + Math.floor((positions[from + 1] - min[1]) * y);
    found[at] = row * cells + Math.floor((positions[from] - min[0]) * x);
  }
  return found;
}

/** The faces whose corners lie in three cells, one for each such three and side. */
function survivorsOf(cellOf: Uint16Array, cellCount: number): number[] {
  const seen = new Set<number>();
  const kept: number[] = [];
  for (let at = 0; at < cellOf.length; at += 3) {
    const first =
      cellOf[at] < cellOf[at + 1] ? (cellOf[at] < cellOf[at + 2] ? 0 : 2) : cellOf[at + 1] < cellOf[at + 2] ? 1 : 2;
    const a = cellOf[at + first];
    const b = cellOf[at + ((first + 1) % 3)];
    const c = cellOf[at + ((first + 2) % 3)];
    const key = (a * cellCount + b) * cellCount + c;
    if (a === b || b === c || a === c || seen.has(key)) continue;
    seen.add(key);
    kept.push(at / 3);
  }
  return kept;
}

/** Moves each corner to the mean of its cell, and gives each face the mean look of its cells. */
function merge(
  faces: Faces,
  positions: Float32Array,
  cellOf: Uint16Array,
  cellCount: number,
  kept: number[],
): Float32Array {
  const { corners, looks } = faces;
  const places = new Float32Array(cellCount * 4);
  const paints = new Float32Array(cellCount * 4);
  for (let at = 0; at < cellOf.length; at++) {
    const cell = cellOf[at] * 4;
    const look = Math.floor(at / 3) * FACE_FLOATS;
    for (let axis = 0; axis < 3; axis++) places[cell + axis] += positions[corners[at] * 3 + axis];
    for (let k = 0; k <= TEAM; k++) paints[cell + k] += looks[look + k];
    places[cell + 3]++;
  }
  const moved = new Float32Array(positions.length);
  for (const face of kept) {
    for (let k = 0; k <= TEAM; k++) looks[face * FACE_FLOATS + k] /= 2;
    for (let at = face * 3; at < face * 3 + 3; at++) {
      const cell = cellOf[at] * 4;
      for (let axis = 0; axis < 3; axis++) moved[corners[at] * 3 + axis] = places[cell + axis] / places[cell + 3];
      for (let k = 0; k <= TEAM; k++) looks[face * FACE_FLOATS + k] += paints[cell + k] / places[cell + 3] / 6;
    }
  }
  return moved;
}

/** Each face gets vertices of its own, and shrinks toward its solid part by as much as its texture leaves clear. */
function meshOf({ corners, looks, parts }: Faces, kept: number[], from: Float32Array, facings: Float32Array): FarMesh {
  const positions = new Float32Array(kept.length * 9);
  const normals = new Int8Array(kept.length * 12);
  const colours = new Uint8Array(kept.length * 12);
  const indices: number[] = [];
  kept.forEach((face, index) => {
    const look = face * FACE_FLOATS;
    const { isTwoSided, isUnshaded } = parts[face];
    const [a, b, c] = [corners[face * 3] * 3, corners[face * 3 + 1] * 3, corners[face * 3 + 2] * 3];
    const [s, t] = [looks[look + MIDDLE], looks[look + MIDDLE + 1]];
    const size = Math.min(1, Math.sqrt(looks[look + COVER] * COVER_GAIN));
    const isTeam = looks[look + TEAM] > 0.5;
    for (let k = 0, vertex = index * 3; k < 3; k++, vertex++) {
      const own = corners[face * 3 + k] * 3;
      // Both sides of a card take the light from above.
      const side = isTwoSided && facings[own + 2] < 0 ? -1 : 1;
      const lift = isTwoSided ? 0.6 : 0;
      const scale = 127 / (Math.hypot(facings[own], facings[own + 1], facings[own + 2] * side + lift) || 1);
      for (let axis = 0; axis < 3; axis++) {
        const middle = from[a + axis] * (1 - s - t) + from[b + axis] * s + from[c + axis] * t;
        positions[vertex * 3 + axis] = middle + (from[own + axis] - middle) * size;
        normals[vertex * 4 + axis] = (facings[own + axis] * side + (axis === 2 ? lift : 0)) * scale;
        colours[vertex * 4 + axis] = isTeam ? TEAM_NEUTRAL : looks[look + RED + axis];
      }
      if (!normals[vertex * 4] && !normals[vertex * 4 + 1] && !normals[vertex * 4 + 2]) normals[vertex * 4 + 2] = 127;
      colours[vertex * 4 + 3] = isTeam ? SLOTS.team : isUnshaded ? SLOTS.glow : 0;
    }
    indices.push(index * 3, index * 3 + 1, index * 3 + 2);
    if (isTwoSided) indices.push(index * 3, index * 3 + 2, index * 3 + 1);
  });
  return { positions, normals, colours, indices: Uint16Array.from(indices) };
}

/** A real model as about `budget` plain faces, coloured from its textures. What only adds light is left out. */
export function simplify(model: Source, thumbnailOf: (key: string) => Picture | undefined, budget: number): FarMesh {
  const faces = facesOf(model, thumbnailOf);
  if (faces.count <= budget) return meshOf(faces, [...faces.parts.keys()], model.positions, model.normals);
  for (let round = 0; ; round++) {
    const cellCount = GRIDS[round] ** 3;
    const cellOf = cellsOf(faces, model.positions, GRIDS[round]);
    const kept = survivorsOf(cellOf, cellCount);
    if (kept.length > budget && round < GRIDS.length - 1) continue;
    kept.length = Math.min(kept.length, budget * MAX_OVERRUN);
    return meshOf(faces, kept, merge(faces, model.positions, cellOf, cellCount, kept), model.normals);
  }
}
