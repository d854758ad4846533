import { Writer } from '../../scripts/mapkit/writer.ts';
import { readNonMapFile } from '../../src/contents/non-map-files.ts';
import { readMapTriggers } from '../../src/contents/triggers.ts';
import { readAttributes } from '../../src/formats/attributes.ts';
import { readCustomText } from '../../src/formats/triggers/wct.ts';
import { aiFile, gameCaches, objectExport, packedFile, replay, triggerFiles } from './contents.ts';
import { buildMap, membersIn } from './maps.ts';

const asTriggers = (bytes) => readMapTriggers(membersIn(buildMap({ members: { 'war3map.wtg': bytes } })));

export const CONTENT_FUZZ_TARGETS = {
  'classic wtg': [triggerFiles(false)['war3map.wtg'], asTriggers],
  'nested wtg': [triggerFiles(true)['war3map.wtg'], asTriggers],
  wct: [triggerFiles(false)['war3map.wct'], readCustomText],
  attributes: [new Writer().i32(100, 7).chars('abcdefgh', 56).done(), readAttributes],
  w3o: [objectExport(), (bytes) => readNonMapFile('a.w3o', bytes)],
  wai: [aiFile(), (bytes) => readNonMapFile('a.wai', bytes)],
  w3g: [replay(), (bytes) => readNonMapFile('a.w3g', bytes)],
  w3v: [gameCaches(), (bytes) => readNonMapFile('a.w3v', packedFile(bytes))],
};
