import type { ObjectType } from '../catalog/object-type.ts';
import type { FileStore } from '../archive/archive.ts';
import { Stack } from '../archive/stack.ts';
import { ArtFiles } from './art-files.ts';
import { modelPaths } from './paths.ts';
import { poseOf, prepareModel, type PreparedModel } from './prepare-model.ts';

/** The box around a model, in a frame that is turned by `turn` about Z. */
export interface ModelBox {
  turn: number;
  /** The middle of its lower face. */
  foot: [x: number, y: number, z: number];
  size: [x: number, y: number, z: number];
}

/** Null for a model with no body, such as a glow or particles. Undefined if the files lack it, or it is broken. */
export type MeasureModel = (type: ObjectType, variation: number, isDead: boolean) => ModelBox | null | undefined;

const TURNS = [0, 15, 30, 45, -15, -30].map((angle) => (angle * Math.PI) / 180);
/** A turned box must be this much smaller to count: then the model is a wall or the like that lies askew. */
const TURNED_SHARE = 0.7;

function boxOf({ positions, indices, parts }: PreparedModel): ModelBox | null {
  const body = parts.filter(({ filter }) => filter === 'opaque' || filter === 'cutout' || filter === 'blend');
  const vertices = new Set(body.flatMap(({ start, count }) => Array.from(indices.subarray(start, start + count))));
  const boxes = TURNS.map((turn): ModelBox => {
    const [cos, sin] = [Math.cos(turn), Math.sin(turn)];
    const [min, max] = [Array<number>(3).fill(Infinity), Array<number>(3).fill(-Infinity)];
    for (const vertex of vertices) {
      const [x, y, z] = [positions[vertex * 3], positions[vertex * 3 + 1], positions[vertex * 3 + 2]];
      [x * cos + y * sin, y * cos - x * sin, z].forEach((value, axis) => {
        min[axis] = Math.min(min[axis], value);
        max[axis] = Math.max(max[axis], value);
      });
    }
    return {
      turn,
      foot: [(min[0] + max[0]) / 2, (min[1] + max[1]) / 2, min[2]],
      size: [max[0] - min[0], max[1] - min[1], max[2] - min[2]],
    };
  });
  const cost = ({ turn, size }: ModelBox): number => size[0] * size[1] * (turn === 0 ? TURNED_SHARE : 1);
  const [best] = boxes.sort((a, b) => cost(a) - cost(b));
  return best.size.every(Number.isFinite) ? best : null;
}

/** Measures each model once for each pose, without decoding a texture. */
export function modelMeasurer(imports: FileStore[]): MeasureModel {
  const files = new ArtFiles(new Stack(imports.map((store) => ({ store, origin: 'map' }))));
  const boxes = new Map<string, ModelBox | null | undefined>();
  return (type, variation, isDead) => {
    const found = files.find('model', modelPaths(type, variation));
    if (!found) return undefined;
    const key = [found.path, type.formTags, isDead].join();
    if (!boxes.has(key)) {
      const box = files.model([found.path], (model) => {
        const pose = poseOf(model, type.formTags, isDead);
        return pose ? boxOf(prepareModel(model, { ...pose, isStill: true }, () => '')) : null;
      });
      boxes.set(key, box);
    }
    return boxes.get(key);
  };
}
