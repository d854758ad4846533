import { LOOK } from '../../art/look.ts';
import { TEXTURE_SIZE } from '../../art/ground/fields.ts';
import { TILE, type Terrain } from '../../formats/w3e.ts';
import { LAYERS_A_TILE } from '../../terrain/ground-layers.ts';
import { facetNormal, wallAxis } from '../facet.ts';
import { wallLayer } from '../picture/ground-table.ts';
import { Lighting } from '../picture/lighting.ts';
import type { ExportScene } from '../export-scene.ts';
import { linearByte, type Gltf, type Surface } from './gltf.ts';
import { groundTexture, wallTexture, waterTexture } from './textures.ts';

const { WALL_LIFT, RIM_EARTH } = LOOK;

/** A triangle whose normal rises less than this would smear a texture that is laid on from above. */
const MAX_WALL_RISE = 0.55;

/** Lays a texture of the whole map on from above. */
function draped({ offsetX, offsetY, width, height }: Terrain, { positions, indices, normals }: Surface): Surface {
  const uvs = new Float32Array((positions.length / 3) * 2);
  for (let vertex = 0; vertex < positions.length / 3; vertex++) {
    uvs[vertex * 2] = (positions[vertex * 3] - offsetX) / (width * TILE);
    uvs[vertex * 2 + 1] = 1 - (positions[vertex * 3 + 1] - offsetY) / (height * TILE);
  }
  return { positions, indices, normals, uvs };
}

/** Triangles picked from a mesh. A corner is its vertex there times two, plus the axis that its texture runs along. */
class Selection {
  readonly indices: number[] = [];
  readonly corners: number[] = [];
  readonly #known = new Map<number, number>();

  add(vertex: number, axis = 0): void {
    const corner = vertex * 2 + axis;
    if (!this.#known.has(corner)) this.#known.set(corner, this.corners.push(corner) - 1);
    this.indices.push(this.#known.get(corner)!);
  }

  /** The selected vertices' share of an array with three values a vertex. */
  pick(values: Float32Array): Float32Array {
    return new Float32Array(this.corners.length * 3).map(
      (_, at) => values[(this.corners[Math.floor(at / 3)] >> 1) * 3 + (at % 3)],
    );
  }
}

/** Sorts the cliffs' triangles into the tops, and the walls by their texture layer. */
function splitCliffs({ terrain, scene }: ExportScene): { tops: Selection; walls: Map<number, Selection> } {
  const { positions, indices } = scene.geometry.cliffs;
  const [tops, walls, facet] = [new Selection(), new Map<number, Selection>(), new Float64Array(3)];
  for (let first = 0; first < indices.length; first += 3) {
    const [a, b, c] = [indices[first], indices[first + 1], indices[first + 2]];
    facetNormal(facet, positions, a, b, c);
    if (facet[2] > MAX_WALL_RISE) {
      for (const vertex of [a, b, c]) tops.add(vertex);
      continue;
    }
    const tileOf = (axis: number, offset: number, tiles: number): number => {
      const middle = (positions[a * 3 + axis] + positions[b * 3 + axis] + positions[c * 3 + axis]) / 3;
      return Math.min(tiles - 1, Math.trunc((middle - offset) / TILE));
    };
    const tile = tileOf(1, terrain.offsetY, terrain.height) * terrain.width + tileOf(0, terrain.offsetX, terrain.width);
    const textureLayer = wallLayer(scene.art.table[tile * LAYERS_A_TILE]);
    const wall = walls.get(textureLayer) ?? new Selection();
    walls.set(textureLayer, wall);
    for (const vertex of [a, b, c]) wall.add(vertex, wallAxis(facet));
  }
  return { tops, walls };
}

function wallSurface({ terrain, scene }: ExportScene, wall: Selection): Surface {
  const { cliffs } = scene.geometry;
  const positions = wall.pick(cliffs.positions);
  const uvs = new Float32Array(wall.corners.length * 2);
  const colours = new Uint8Array(wall.corners.length * 4).fill(255);
  const lighting = new Lighting(scene);
  wall.corners.forEach((corner, vertex) => {
    uvs[vertex * 2] = positions[vertex * 3 + (corner & 1)] / TEXTURE_SIZE;
    uvs[vertex * 2 + 1] = (cliffs.walls[(corner >> 1) * 2 + 1] + WALL_LIFT) / TEXTURE_SIZE;
    const [x, y] = [positions[vertex * 3] - terrain.offsetX, positions[vertex * 3 + 1] - terrain.offsetY];
    lighting.moveTo(x / TILE, y / TILE);
    for (let k = 0; k < 3; k++)
      colours[vertex * 4 + k] = linearByte(lighting.dimming(k) * (0.55 + 0.45 * lighting.baked.g));
  });
  return { positions, indices: new Uint32Array(wall.indices), uvs, colours };
}

/** The cut face around the map: earth that darkens downward, and the water's side. */
function rimSurface({ scene }: ExportScene): Surface {
  const { positions, indices, normals, depths } = scene.geometry.rim;
  const colours = new Uint8Array(depths.length * 2).fill(255);
  for (let vertex = 0; vertex < depths.length / 2; vertex++) {
    const shade = depths[vertex * 2] > 0 ? 0.6 : 0.95;
    for (let k = 0; k < 3; k++) {
      const colour = depths[vertex * 2 + 1]
        ? scene.water.colours[1][k]
        : (scene.atmosphere.stone[k] / 255) * RIM_EARTH[k];
      colours[vertex * 4 + k] = linearByte(colour * shade);
    }
  }
  return { positions, indices, normals, colours };
}

/** The viewer's own triangles, in meshes whose names begin `ground`, `cliffs` and `water`, and the rim around them. */
export async function addTerrain(gltf: Gltf, source: ExportScene): Promise<void> {
  const { terrain } = source;
  const { ground, cliffs, water } = source.scene.geometry;
  const painted = gltf.material('ground', await groundTexture(source));
  if (ground.indices.length > 0) gltf.add('ground', draped(terrain, ground), painted);

  const { tops, walls } = splitCliffs(source);
  if (tops.indices.length > 0) {
    const [positions, normals] = [tops.pick(cliffs.positions), tops.pick(cliffs.normals)];
    gltf.add('cliffs', draped(terrain, { positions, normals, indices: new Uint32Array(tops.indices) }), painted);
  }
  for (const [index, [textureLayer, wall]] of [...walls].entries()) {
    const name = `cliffs-wall-${index + 1}`;
    gltf.add(name, wallSurface(source, wall), gltf.material(name, await wallTexture(source, textureLayer), true));
  }

  if (water.indices.length > 0) {
    const material = gltf.material('water', await waterTexture(source));
    gltf.add('water', draped(terrain, water), material.setAlphaMode('BLEND').setRoughnessFactor(0.45));
  }
  gltf.add('rim', rimSurface(source), gltf.material('rim'));
}
