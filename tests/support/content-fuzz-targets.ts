import { Writer } from '../../scripts/mapkit/writer.ts';
import { readNonMapFile } from '../../src/contents/non-map-files.ts';
import { linesOf } from '../../src/contents/trigger-wording.ts';
import { readMapTriggers } from '../../src/contents/triggers.ts';
import { readAttributes } from '../../src/formats/attributes.ts';
import { readPacked } from '../../src/formats/non-map/packed.ts';
import { readCustomText } from '../../src/formats/triggers/wct.ts';
import {
  action,
  aiFile,
  call,
  fn,
  gameCaches,
  preset,
  objectExport,
  packedFile,
  replay,
  triggerFiles,
} from './contents.ts';
import { buildMap, membersIn } from './maps.ts';

function asTriggers(bytes) {
  const { triggers } = readMapTriggers(membersIn(buildMap({ members: { 'war3map.wtg': bytes } })));
  return triggers.map(({ functions }) => linesOf(functions, { nameOf: () => undefined }));
}

const children = [{ ...action('Bake', '1'), branch: 1 }];
const EXTENDED = [fn(2, 'OvenMultiple', [call('Heat', preset('')), call(' ', preset('A'))], { children })];

export const CONTENT_FUZZ_TARGETS = {
  'classic wtg': [triggerFiles(false)['war3map.wtg'], asTriggers],
  'nested wtg': [triggerFiles(true)['war3map.wtg'], asTriggers],
  'extended wtg': [triggerFiles(false, EXTENDED)['war3map.wtg'], asTriggers],
  wct: [triggerFiles(false)['war3map.wct'], readCustomText],
  attributes: [new Writer().i32(100, 7).chars('abcdefgh', 56).done(), readAttributes],
  w3o: [objectExport(), (bytes) => readNonMapFile('a.w3o', bytes)],
  wai: [aiFile(), (bytes) => readNonMapFile('a.wai', bytes)],
  w3g: [replay(), (bytes) => readNonMapFile('a.w3g', bytes)],
  'w3g contents': [readPacked(replay()).data, (bytes) => readNonMapFile('a.nwg', packedFile(bytes))],
  w3z: [gameCaches(), (bytes) => readNonMapFile('a.w3z', packedFile(bytes))],
  w3v: [gameCaches(), (bytes) => readNonMapFile('a.w3v', packedFile(bytes))],
};
