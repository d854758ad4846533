import { writeObjectData } from '../../scripts/mapkit/data.ts';
import { writeMdx } from '../../scripts/mapkit/mdx.ts';
import { writeUnits } from '../../scripts/mapkit/placed.ts';
import { createTerrain } from '../../scripts/mapkit/terrain.ts';
import { createUnit } from '../../src/formats/units.ts';
import { change } from './fixtures.ts';
import { buildMap } from './maps.ts';
import { modelOf, paintedTga, trackOf } from './models.ts';

export const MAGENTA = [255, 0, 255];
export const CYAN = [0, 255, 255];

/** A map with one imported model in its middle: a level plate of one colour, 50 above the ground. */
export function plateMap({ name = 'Plate', colour = MAGENTA, moves = false, units = [] } = {}) {
  // It then spends all but an instant of its animation 300 to the east.
  const KGTR = trackOf({ 0: [0, 0, 0], 30: [300, 0, 0] }, { interpolation: 0 });
  return buildMap({
    terrain: createTerrain(8, 8),
    info: { name },
    members: {
      'war3map.w3u': writeObjectData([{ id: 'h000', baseId: 'hfoo', changes: [change('umdl', 'Plate.mdl')] }]),
      'war3mapUnits.doo': writeUnits([{ ...createUnit('h000', 0, 0, 1), angle: 0 }, ...units]),
      'Plate.mdx': writeMdx(modelOf(moves ? { nodes: [{ id: 0, parent: -1, flags: 0, tracks: { KGTR } }] } : {})),
      'Skin.tga': paintedTga(colour),
    },
  });
}

/** Whether a pixel is this pure colour, whatever the light on it. */
export function isColour(pure, colour) {
  const most = Math.max(...colour);
  return pure.every((value, i) => (value ? colour[i] > most * 0.7 : colour[i] < most * 0.35));
}

/** A game folder in which the footman has another name, and the first ground texture is one colour. */
export const gameWith = (footman, colour) => ({
  'Units/UnitData.slk': 'ID;P\nE',
  'Units/HumanUnitStrings.txt': `[hfoo]\nName=${footman}\n`,
  'TerrainArt/LordaeronSummer/Lords_Dirt.tga': paintedTga(colour),
});
