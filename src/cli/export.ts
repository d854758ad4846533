import { writeFile } from 'node:fs/promises';
import { writeGlb } from '../export/glb.ts';
import { buildGeometry } from '../terrain/geometry.ts';
import { layOut } from '../terrain/layout.ts';
import { load, type MapOptions } from './load.ts';

export interface ExportOptions extends MapOptions {
  glb?: string;
}

export async function exportMap(path: string, options: ExportOptions): Promise<void> {
  const { terrain } = load(path, options).map;
  if (!terrain) throw new Error(`${path} has no terrain to export`);
  if (options.glb) await writeFile(options.glb, await writeGlb(buildGeometry(layOut(terrain))));
}
