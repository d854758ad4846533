import { useMemo, type ReactNode } from 'react';
import { BLOCKED, CONTESTED, CUT_OFF } from '../analysis/territory.ts';
import { playerColour } from '../catalog/players.ts';
import { CELLS_A_TILE } from '../formats/cells.ts';
import type { Colour } from '../math/colour.ts';
import { useCellOverlay, useMapScene, type CellPainter } from '../render/map-scene.tsx';
import { texelOf } from '../scene-data/region-overlay.ts';
import { useAnalysis } from '../viewer/context.tsx';
import { FillKey, LegendRow } from '../widgets/legend.tsx';
import type { ReplyOf } from '../worker/messages.ts';
import type { Layer } from './layer.ts';

const CUT_OFF_COLOUR: Colour = [245, 245, 245];
/** Players' colours may look alike, so a border parts them. These are in cells. */
const BORDER_WIDTH = 2;

export const territory: Layer = {
  name: 'territory',
  label: 'Ground by nearest start',
  place: 'menu',
  isOnGround: true,
  Scene,
  Legend,
};

/** Open ground in the colour of the start that is nearest on foot; striped where none can walk to. */
function painterOf({ territory: owners, analysis }: ReplyOf<'analyse'>, columns: number): CellPainter {
  const colours = analysis.starts.map(({ player }) => texelOf(playerColour(player), 105));
  const border = texelOf([255, 255, 255], 215);
  const steps = [1, -1, columns, -columns].map((step) => step * BORDER_WIDTH);
  const isRival = (owner: number, other = BLOCKED): boolean =>
    other !== owner && other !== BLOCKED && other !== CUT_OFF;
  return (texels) =>
    owners.forEach((owner, cell) => {
      if (owner === BLOCKED || owner === CONTESTED) return;
      const isStripe = ((cell % columns) + Math.floor(cell / columns)) % 8 < 3;
      if (owner === CUT_OFF) texels[cell] = texelOf(CUT_OFF_COLOUR, isStripe ? 170 : 40);
      else texels[cell] = steps.some((step) => isRival(owner, owners[cell + step])) ? border : colours[owner - 1];
    });
}

function Scene(): null {
  const { width } = useMapScene().terrain;
  const { reply, error } = useAnalysis();
  const paint = useMemo(() => reply && painterOf(reply, width * CELLS_A_TILE), [reply, width]);
  useCellOverlay(1, paint);
  if (error) throw new Error(error);
  return null;
}

function Legend(): ReactNode {
  return (
    <LegendRow title="Nearest start">
      <span>in its colour, inside a white border</span>
      <FillKey colour={CUT_OFF_COLOUR} pattern="falling">
        out of reach
      </FillKey>
    </LegendRow>
  );
}
