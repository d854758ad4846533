import { zipSync } from 'fflate';
import { writeCampaignInfo, writeObjectData, writeStrings, writeTga } from '../../scripts/mapkit/data.ts';
import { writeInfo } from '../../scripts/mapkit/info.ts';
import { writeMpq } from '../../scripts/mapkit/mpq.ts';
import * as placed from '../../scripts/mapkit/placed.ts';
import { writeScript } from '../../scripts/mapkit/script.ts';
import { createCells, writePathing, writeTerrain } from '../../scripts/mapkit/terrain.ts';
import { Writer } from '../../scripts/mapkit/writer.ts';
import { COMPRESSED, ENCRYPTED, IMPLODED } from '../../src/archive/mpq/block.ts';
import { readPathing } from '../../src/formats/cells.ts';
import { readDoodads } from '../../src/formats/doo.ts';
import { decodePicture } from '../../src/formats/image/decode.ts';
import { readImports } from '../../src/formats/imp.ts';
import { readIni } from '../../src/formats/ini.ts';
import { readMinimapIcons } from '../../src/formats/mmp.ts';
import { readObjectData } from '../../src/formats/object-data.ts';
import { readPlacements } from '../../src/formats/script/placements.ts';
import { readSlk } from '../../src/formats/slk.ts';
import { readUnits } from '../../src/formats/units.ts';
import { readCameras } from '../../src/formats/w3c.ts';
import { readTerrain } from '../../src/formats/w3e.ts';
import { readCampaignInfo } from '../../src/formats/w3f.ts';
import { readInfo } from '../../src/formats/w3i.ts';
import { readRegions } from '../../src/formats/w3r.ts';
import { readSounds } from '../../src/formats/w3s.ts';
import { readStrings } from '../../src/formats/wts.ts';
import { openMap, summarise } from '../../src/index.ts';
import { buildGeometry } from '../../src/terrain/geometry.ts';
import { paintGround } from '../../src/terrain/ground-layers.ts';
import { layOut } from '../../src/terrain/layout.ts';
import { CONTENT_FUZZ_TARGETS } from './content-fuzz-targets.ts';
import { ART_FUZZ_TARGETS } from './art-fuzz-targets.ts';
import { change, FULL_DOODAD, FULL_INFO, FULL_UNIT, fullCamera, soundsFile } from './fixtures.ts';
import { buildMap, membersOf, terrainOf, text, utf8 } from './maps.ts';
import { PROJECT_FUZZ_TARGETS } from './projects.ts';
import { dxt1Dds, jpegBlp, paletteBlp } from './pictures.ts';

const terrain = terrainOf('3 3 d d\n2 2 c c\n~ x c c');
const NEWEST = { version: 13, subversion: 11, hasSkin: true };
const regions = [placed.createRegion('Ford', [1, 2, 3, 4])];
const cameras = [fullCamera('Intro', 13)];
const units = placed.writeUnits([FULL_UNIT, FULL_UNIT], NEWEST);
const objects = writeObjectData(
  [{ id: 'A000', baseId: 'AHhb', changes: [change('anam', 'Heal'), change('Hhb1', 1.5, 2, 1)] }],
  3,
  true,
);
const script = utf8(writeScript({ units: [FULL_UNIT], regions, cameras }));
const parts = {
  terrain,
  info: FULL_INFO,
  members: { 'war3mapUnits.doo': units, 'war3map.j': script, 'war3map.w3a': objects },
};
const packed = (flags) =>
  writeMpq(
    membersOf(parts).map((member) => ({ ...member, flags })),
    { sectorShift: 0 },
  );
const whole = async (bytes) => summarise(await openMap(bytes));

function drawTerrain(bytes) {
  const layout = layOut(readTerrain(bytes));
  return [buildGeometry(layout), paintGround(layout)];
}

/** Each reader with a sound input of our own. */
export const FUZZ_TARGETS = {
  ...CONTENT_FUZZ_TARGETS,
  ...ART_FUZZ_TARGETS,
  ...PROJECT_FUZZ_TARGETS,
  'a plain archive': [packed(0), whole],
  'a compressed and encrypted archive': [packed(COMPRESSED | ENCRYPTED), whole],
  'an imploded archive': [packed(IMPLODED), whole],
  'a zip': [zipSync({ 'a.w3x': buildMap() }), whole],
  w3i: [writeInfo(FULL_INFO), readInfo],
  w3e: [writeTerrain(terrain), drawTerrain],
  doo: [placed.writeDoodads([FULL_DOODAD, FULL_DOODAD], NEWEST), readDoodads],
  units: [units, readUnits],
  w3r: [placed.writeRegions(regions, 7), readRegions],
  w3c: [placed.writeCameras(cameras, 0, 13), readCameras],
  w3s: [soundsFile(3), readSounds],
  w3a: [objects, (bytes) => readObjectData(bytes, 'abilities')],
  w3f: [writeCampaignInfo('Saga', [{ title: 'One', path: 'a.w3x' }]), readCampaignInfo],
  wpm: [writePathing(createCells(terrain)), readPathing],
  mmp: [placed.writeMinimapIcons([{ kind: 'start', x: 1, y: 2, colour: [1, 2, 3, 4] }]), readMinimapIcons],
  imp: [new Writer().i32(1, 1).u8(13).string('a.mdx').done(), readImports],
  wts: [utf8(writeStrings({ 1: 'Größe', 2: '地图' })), readStrings],
  slk: [utf8('ID;P\nC;X1;Y1;K"id"\nC;X2;K"a"\nC;X1;Y2;K"b"\nC;X2;K3\nE'), readSlk],
  ini: [utf8('[a]\nb=c\n'), readIni],
  jass: [script, (bytes) => readPlacements(text(bytes), 'jass', 12)],
  lua: [
    utf8(
      'function main() local t={1,[[a]]} if a then b() end u=CreateUnit(Player(0),FourCC("hfoo"),1,-2,3) --[[x]] end',
    ),
    (bytes) => readPlacements(text(bytes), 'lua', 12),
  ],
  'a JPEG BLP': [jpegBlp([1, 2, 3, 4], 8), decodePicture],
  'a palette BLP': [paletteBlp([1, 2, 3], 4), decodePicture],
  dds: [dxt1Dds(7), decodePicture],
  tga: [writeTga({ width: 2, height: 2, pixels: new Uint8Array(16) }), decodePicture],
};
