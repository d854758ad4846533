import type { BuiltInModel } from '../../scene-data/shape-chooser.ts';
import { PosedShape, type Solid } from '../posed-shape.ts';
import type { ExportScene } from '../export-scene.ts';
import { linearByte, type Gltf, type Surface } from './gltf.ts';

/** With their vertices, about 50 MB. */
export const MAX_OBJECT_TRIANGLES = 3_000_000;
/** A mesh's indices are 16 bits, and the last value is reserved. */
const MAX_VERTICES = 0xffff;

/** The doodads or the units that share a model. */
interface Crowd {
  group: 'doodads' | 'units';
  name: string;
  instances: number[];
  /** The form in use, then ever simpler ones. */
  forms: Solid[];
}

/** A pyramid of a model's size, in the paint of its highest point. */
function pyramid({ far: { positions, colours }, radius, height }: BuiltInModel): Solid {
  let top = 0;
  for (let vertex = 0; vertex < positions.length / 3; vertex++) {
    if (positions[vertex * 3 + 2] > positions[top * 3 + 2]) top = vertex;
  }
  return {
    positions: Float32Array.of(radius, 0, 0, 0, radius, 0, -radius, 0, 0, 0, -radius, 0, 0, 0, height),
    colours: new Uint8Array(5 * 4).map((_, at) => colours[top * 4 + (at % 4)]),
    indices: Uint16Array.of(0, 1, 4, 1, 2, 4, 2, 3, 4, 3, 0, 4),
  };
}

function crowdsOf({ objects: { models, instances }, plainMeshOf, shown }: ExportScene): Crowd[] {
  const crowds = new Map<string, Crowd>();
  for (const instance of shown) {
    const model = models[instances.model[instance]];
    const group = instance < instances.firstDoodad ? 'units' : 'doodads';
    const name = `${group}-${model.key.replaceAll(':', '-')}`;
    const crowd = crowds.get(name) ?? {
      group,
      name,
      instances: [],
      forms: [plainMeshOf(instances.model[instance]), model.far, pyramid(model)],
    };
    crowds.set(name, crowd);
    crowd.instances.push(instance);
  }
  return [...crowds.values()].filter(({ forms }) => forms[0].indices.length > 0);
}

const trianglesOf = ({ instances, forms }: Crowd): number => (instances.length * forms[0].indices.length) / 3;

/** Simplifies the costliest crowds until all fit: first each to its far form, and only then to pyramids. */
function fitBudget(crowds: Crowd[]): void {
  let total = crowds.reduce((sum, crowd) => sum + trianglesOf(crowd), 0);
  for (let pass = 0; pass < 2; pass++) {
    for (const crowd of crowds.toSorted((a, b) => trianglesOf(b) - trianglesOf(a))) {
      if (total <= MAX_OBJECT_TRIANGLES) return;
      total -= trianglesOf(crowd);
      crowd.forms.shift();
      total += trianglesOf(crowd);
    }
  }
}

function merged(posed: PosedShape, shape: Solid, instances: number[]): Surface {
  const count = shape.positions.length / 3;
  const positions = new Float32Array(instances.length * count * 3);
  const colours = new Uint8Array(instances.length * count * 4);
  const indices = new Uint16Array(instances.length * shape.indices.length);
  instances.forEach((instance, n) => {
    posed.pose(shape, instance);
    positions.set(posed.positions.subarray(0, count * 3), n * count * 3);
    for (let at = 0; at < count * 4; at++)
      colours[n * count * 4 + at] = at % 4 === 3 ? 255 : linearByte(posed.colours[at]);
    for (let at = 0; at < shape.indices.length; at++)
      indices[n * shape.indices.length + at] = n * count + shape.indices[at];
  });
  return { positions, colours, indices };
}

/** Objects are merged by model: a node each would choke most viewers, and many lack the extension for instancing. */
export function addObjects(gltf: Gltf, source: ExportScene): void {
  const crowds = crowdsOf(source);
  if (crowds.length === 0) return;
  fitBudget(crowds);
  const [posed, material] = [new PosedShape(source), gltf.material('objects')];
  for (const { group, name, instances, forms } of crowds) {
    const [shape] = forms;
    if (shape.indices.length === 0) continue;
    const perMesh = Math.floor(MAX_VERTICES / (shape.positions.length / 3));
    for (let start = 0; start < instances.length; start += perMesh) {
      const part = start === 0 ? name : `${name}-part-${start / perMesh + 1}`;
      gltf.add(part, merged(posed, shape, instances.slice(start, start + perMesh)), material, group);
    }
  }
}
