import type { CampColour } from '../analysis/camps.ts';
import type { Colour } from '../math/colour.ts';
import { DARK_EDGE, drawNumber } from '../render/glyphs.ts';
import type { Layer } from './layer.ts';

export const CAMP_COLOURS: Record<CampColour, Colour> = {
  green: [88, 204, 92],
  orange: [255, 166, 48],
  red: [222, 48, 44],
};
const RADII: Record<CampColour, number> = { green: 8, orange: 9.5, red: 11 };

export const camps: Layer = {
  name: 'camps',
  label: 'Creep camps by level',
  place: 'menu',
  shows: 'camp',
  drawMarkers(canvas, doc) {
    doc.camps.forEach((camp, index) => {
      const at = canvas.over(camp, 160);
      if (!at) return;
      drawNumber(canvas.context, String(camp.level), CAMP_COLOURS[camp.colour], ...at, RADII[camp.colour], DARK_EDGE);
      canvas.addHitBox(at, RADII[camp.colour], { kind: 'camp', index });
    });
  },
};
