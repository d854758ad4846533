import { plainText } from '../../formats/text/colour-codes.ts';
import type { Stage } from '../stage.ts';
import { Gltf } from './gltf.ts';
import { addObjects } from './objects.ts';
import { addTerrain } from './terrain.ts';

export async function writeModel(stage: Stage): Promise<Uint8Array> {
  const gltf = new Gltf(`Map: ${plainText(stage.map.info?.name ?? '').trim() || 'untitled'}`);
  await addTerrain(gltf, stage);
  addObjects(gltf, stage);
  return gltf.write();
}
