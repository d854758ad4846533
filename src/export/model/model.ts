import { plainText } from '../../formats/text/colour-codes.ts';
import type { ExportScene } from '../export-scene.ts';
import { Gltf } from './gltf.ts';
import { addObjects } from './objects.ts';
import { addTerrain } from './terrain.ts';

export async function writeModel(source: ExportScene): Promise<Uint8Array> {
  const gltf = new Gltf(`Map: ${plainText(source.map.info?.name ?? '').trim() || 'untitled'}`);
  await addTerrain(gltf, source);
  addObjects(gltf, source);
  return gltf.write();
}
