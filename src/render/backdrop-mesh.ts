import { BufferAttribute, BufferGeometry, DynamicDrawUsage, Mesh, Vector3 } from 'three';
import { SUN } from '../art/atmosphere.ts';
import type { ViewCamera } from '../camera/pose.ts';
import type { Colour } from '../math/colour.ts';
import type { HeightGrid } from '../math/grid.ts';
import { lerp } from '../math/scalar.ts';
import { ORDER, OwningGroup, shader } from './gpu.ts';
import { unitColour } from './uniforms.ts';

const [COLUMNS, ROWS] = [48, 28];
/** In shares of the map's size: how far the slab's shadow is thrown, and how wide its soft edge is. */
const [THROW, PENUMBRA] = [0.02, 0.07];

/** The table that the map stands on, with the slab's soft shadow. It is a grid over the view, drawn only beside the map. */
export class BackdropMesh extends OwningGroup {
  readonly #surface: Omit<HeightGrid, 'z'>;
  readonly #floor: number;
  readonly #hasSlab: boolean;
  readonly #corners = new BufferAttribute(new Float32Array((COLUMNS + 1) * (ROWS + 1) * 3), 3).setUsage(
    DynamicDrawUsage,
  );
  readonly #index = new BufferAttribute(new Uint16Array(COLUMNS * ROWS * 6), 1).setUsage(DynamicDrawUsage);
  readonly #mesh: Mesh;

  constructor(colour: Colour, surface: Omit<HeightGrid, 'z'>, floor: number, hasSlab = true) {
    super();
    this.#hasSlab = hasSlab;
    this.#surface = surface;
    this.#floor = floor;
    const geometry = this.own(new BufferGeometry()).setAttribute('position', this.#corners).setIndex(this.#index);
    const material = this.own(shader('backdrop', { uColour: { value: unitColour(colour) } }, { depthWrite: false }));
    this.#mesh = Object.assign(new Mesh(geometry, material), { frustumCulled: false, renderOrder: ORDER.backdrop });
    this.add(this.#mesh);
  }

  follow(camera: ViewCamera): void {
    const { left, bottom, columns, rows, step } = this.#surface;
    const [halfWidth, halfHeight] = [((columns - 1) * step) / 2, ((rows - 1) * step) / 2];
    const size = 2 * Math.max(halfWidth, halfHeight);
    const isHidden = new Uint8Array(this.#corners.count);
    const [corners, floor, hasSlab] = [this.#corners.array, this.#floor, this.#hasSlab];
    // Along a row, the start of a ray and its direction both change evenly.
    const rayAt = (u: number, v: number): number[] => {
      const from = new Vector3(u, v, -1).unproject(camera);
      return [...from, ...new Vector3(u, v, 0.9).unproject(camera).sub(from)];
    };
    const shadeRow = (row: number, v: number, first: number[], last: number[]): void => {
      for (let column = 0, corner = row * (COLUMNS + 1); column <= COLUMNS; column++, corner++) {
        const t = column / COLUMNS;
        const fall = lerp(first[5], last[5], t);
        const reach = (floor - lerp(first[2], last[2], t)) / Math.min(fall, -1e-3);
        const x = lerp(first[0] + first[3] * reach, last[0] + last[3] * reach, t) - left - halfWidth;
        const y = lerp(first[1] + first[4] * reach, last[1] + last[4] * reach, t) - bottom - halfHeight;
        const east = Math.max(0, Math.abs(x + SUN[0] * size * THROW) - halfWidth);
        const north = Math.max(0, Math.abs(y + SUN[1] * size * THROW) - halfHeight);
        const shade = fall < 0 ? Math.max(0, 1 - Math.sqrt(east * east + north * north) / (size * PENUMBRA)) : 0;
        const u = t * 2 - 1;
        corners[corner * 3] = u;
        corners[corner * 3 + 1] = v;
        corners[corner * 3 + 2] = (1.12 + 0.14 * v - 0.24 * (u * u + v * v)) * (1 - 0.55 * shade * shade);
        isHidden[corner] = Number(
          hasSlab && fall < 0 && reach > 0 && Math.abs(x) < halfWidth && Math.abs(y) < halfHeight,
        );
      }
    };
    for (let row = 0; row <= ROWS; row++) {
      const v = (row * 2) / ROWS - 1;
      shadeRow(row, v, rayAt(-1, v), rayAt(1, v));
    }
    const indices: number[] = [];
    for (let cell = 0; cell < COLUMNS * ROWS; cell++) {
      const south = cell + Math.floor(cell / COLUMNS);
      const north = south + COLUMNS + 1;
      if (!(isHidden[south] & isHidden[south + 1] & isHidden[north] & isHidden[north + 1]))
        indices.push(south, south + 1, north + 1, south, north + 1, north);
    }
    this.#index.set(indices);
    this.#mesh.geometry.setDrawRange(0, indices.length);
    this.#mesh.visible = indices.length > 0;
    this.#corners.needsUpdate = this.#index.needsUpdate = true;
  }
}
