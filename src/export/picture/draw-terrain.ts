import type { TerrainMesh } from '../../terrain/mesh.ts';
import type { ExportScene } from '../export-scene.ts';
import { Bins, type Frame } from './frame.ts';
import { GROUND, type Samples } from './samples.ts';

export type DrawBand = (samples: Samples, row: number) => void;

/** A mesh's triangles follow the rows of tiles, so runs of this many indices are sorted into bands together. */
const RUN = 32 * 3;

function meshDrawer({ positions, indices }: TerrainMesh, frame: Frame, nameOf: (first: number) => number): DrawBand {
  const runs = new Bins<number>(frame);
  for (let start = 0; start < indices.length; start += RUN) {
    let [south, north] = [Infinity, -Infinity];
    for (let at = start; at < Math.min(start + RUN, indices.length); at++) {
      south = Math.min(south, positions[indices[at] * 3 + 1]);
      north = Math.max(north, positions[indices[at] * 3 + 1]);
    }
    runs.add(start, (frame.top - north) / frame.pixelHeight, (frame.top - south) / frame.pixelHeight);
  }
  return (samples, row) => {
    for (const start of runs.at(row)) {
      for (let first = start; first < Math.min(start + RUN, indices.length); first += 3) {
        if (samples.take(positions, indices, first)) samples.draw(nameOf(first));
      }
    }
  };
}

export function terrainDrawers({ scene: { geometry } }: ExportScene, frame: Frame): DrawBand[] {
  return [meshDrawer(geometry.ground, frame, () => GROUND), meshDrawer(geometry.cliffs, frame, (first) => first + 1)];
}
