import { writeObjectData, writeStrings } from '../scripts/mapkit/data.ts';
import { createInfo, writeInfo } from '../scripts/mapkit/info.ts';
import { writeMpq } from '../scripts/mapkit/mpq.ts';
import { createRegion, writeCameras, writeDoodads, writeRegions, writeUnits } from '../scripts/mapkit/placed.ts';
import { writeScript } from '../scripts/mapkit/script.ts';
import { createCells, createTerrain, writePathing, writeTerrain } from '../scripts/mapkit/terrain.ts';
import { Writer } from '../scripts/mapkit/writer.ts';
import type { Place } from '../src/analysis/place.ts';
import type { Placements } from '../src/formats/script/placements.ts';
import { createUnit, START_LOCATION, type Unit } from '../src/formats/units.ts';
import { createCamera } from '../src/formats/w3c.ts';

type Files = Record<string, Uint8Array | string>;

export interface Crowd {
  name: string;
  /** How many a large real map has. */
  usual: number;
  /** The members for one thing at each place. `edition` tells the two versions apart. */
  files(places: Place[], edition: number): Files;
}

const [HOSTILE, PASSIVE] = [24, 27];
const STARTS = [0, 1].map((player) => createUnit(START_LOCATION, player * 3600 - 1800, 1800, player));

const unitsAt = (places: Place[], id: string, owner: number): Unit[] =>
  places.map(({ x, y }, creationNumber) => ({ ...createUnit(id, x, y, owner), creationNumber }));

/** The same things in the editor's files, and in a script whose names a protector has changed. */
function placed(name: string, usual: number, make: (places: Place[]) => Partial<Placements>): Crowd[] {
  const all = (places: Place[]): Placements => {
    const { units = [], regions = [], cameras = [] } = make(places);
    return { units: [...STARTS, ...units], regions, cameras };
  };
  const files = (places: Place[]): Files => {
    const { units, regions, cameras } = all(places);
    return {
      'war3mapUnits.doo': writeUnits(units),
      'war3map.w3r': writeRegions(regions),
      'war3map.w3c': writeCameras(cameras),
    };
  };
  const script = (places: Place[]): Files => ({ 'war3map.j': writeScript(all(places)).replaceAll('gg_', 'v') });
  return [
    { name, usual, files },
    { name: `${name}, from a script`, usual, files: script },
  ];
}

const customId = (i: number): string => 'hnoe'[i % 4] + (i >> 2).toString(36).toUpperCase().padStart(3, '0');

function objectTypes(places: Place[], edition: number): Files {
  const types = places.map((_, i) => ({
    id: customId(i),
    baseId: 'hfoo',
    changes: [{ field: 'unam', level: 0, column: 0, value: `Guard ${i + edition}` }],
  }));
  const units = places.map(({ x, y }, i) => createUnit(customId(i), x, y, 0));
  return { 'war3map.w3u': writeObjectData(types), 'war3mapUnits.doo': writeUnits(units) };
}

function strings(places: Place[], edition: number): Files {
  const texts = Object.fromEntries(places.map((_, i) => [i, `Text ${i + edition}`]));
  const regions = places.map(({ x, y }, i) => createRegion(`TRIGSTR_${i}`, [x, y, x + 64, y + 64], { number: i }));
  return { 'war3map.wts': writeStrings(texts), 'war3map.w3r': writeRegions(regions) };
}

function imports(places: Place[], edition: number): Files {
  const paths = places.map((_, i) => `war3mapImported\\note${i}.txt`);
  const list = new Writer().i32(1);
  list.list(paths, (path) => list.u8(13).string(path));
  return { 'war3map.imp': list.done(), ...Object.fromEntries(paths.map((path) => [path, `${path} ${edition}`])) };
}

export const CROWDS: Crowd[] = [
  {
    name: 'trees',
    usual: 2000,
    files: (places) => ({
      'war3map.doo': writeDoodads(places.map((at) => ({ id: 'LTlt', ...at, creationNumber: 0 }))),
    }),
  },
  ...placed('creeps in one camp', 1000, (places) => ({ units: unitsAt(places, 'nogr', HOSTILE) })),
  ...placed('gold mines', 200, (places) => ({ units: unitsAt(places, 'ngol', PASSIVE) })),
  ...placed('starts', 24, (places) => ({ units: places.map(({ x, y }, i) => createUnit(START_LOCATION, x, y, i)) })),
  ...placed('regions and waygates', 500, (places) => ({
    regions: places.map(({ x, y }, number) => createRegion(`r${number}`, [x, y, x + 64, y + 64], { number })),
    units: unitsAt(places, 'nwgt', PASSIVE).map((gate, waygate) => ({ ...gate, waygate })),
  })),
  ...placed('cameras', 200, (places) => ({ cameras: places.map((at, i) => ({ ...createCamera(`c${i}`), ...at })) })),
  { name: 'object types', usual: 1000, files: objectTypes },
  { name: 'strings', usual: 2000, files: strings },
  { name: 'imports', usual: 1000, files: imports },
];

/** A small flat map with `count` things within 300 of each other. Each edition nudges them all. */
export function crowdedMap(crowd: Crowd, count: number, edition: number): Uint8Array {
  const places = Array.from({ length: count }, (_, i) => {
    const [x, y] = [0.754877666, 0.569840291].map((step) => ((i * step) % 1) * 200 + edition * Math.sin(i * step) * 90);
    return { x, y };
  });
  const terrain = createTerrain(32, 32);
  const files: Files = {
    'war3map.w3i': writeInfo(createInfo()),
    'war3map.w3e': writeTerrain(terrain),
    'war3map.doo': writeDoodads([]),
    'war3map.wpm': writePathing(createCells(terrain)),
    ...crowd.files(places, edition),
  };
  return writeMpq(Object.entries(files).map(([name, data]) => ({ name, data })));
}
