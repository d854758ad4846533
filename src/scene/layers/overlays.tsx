import { useEffect, type ReactNode } from 'react';
import type { Texture } from 'three';
import { paintRegions } from '../../scene-data/region-overlay.ts';
import { CELLS_A_TILE, NO_BUILD, NO_FLY, NO_WALK } from '../../formats/cells.ts';
import type { Terrain } from '../../formats/w3e.ts';
import { changeMask } from '../../analysis/diff/terrain.ts';
import { needAnalysis, useAnalysis } from '../../store/analysis.ts';
import { useComparison } from '../../store/comparison.ts';
import { askWorker } from '../../store/ask.ts';
import { useViewer, type ViewerState } from '../../store/viewer.ts';
import type { PageMap } from '../../worker/messages.ts';
import { byteTexture } from '../gpu.ts';
import { BLANK, onTerrain } from '../uniforms.ts';
import { useRedraw, useResources } from '../use-layer.ts';
import { washChanges, washTerritory } from '../washes.ts';

/** Overlays that are read on the ground itself, and that water must therefore not hide. */
export const readsGround = ({ layers }: ViewerState): boolean =>
  layers.pathing || layers.shadows || layers.heights || layers.grid || layers.territory;

export function useHasOverlays(): boolean {
  const isComparing = useComparison((state) => state.comparison !== null);
  return useViewer((state) => readsGround(state) || state.layers.regions || (isComparing && state.layers.changes));
}

/** A texture with one texel a pathing cell; blank while there is no data. */
function useCells(terrain: Terrain, cells: () => Uint8Array | null | undefined, inputs: unknown[]): Texture {
  return useResources(
    (resources) => {
      const data = cells();
      return data
        ? resources.own(byteTexture(data, terrain.width * CELLS_A_TILE, terrain.height * CELLS_A_TILE, false))
        : BLANK;
    },
    [terrain, ...inputs],
  );
}

/** Pathing, shadows, grid, heights and washes: all drawn by the terrain's own shader, so they lie on it. */
export function Overlays({ map, terrain }: { map: PageMap; terrain: Terrain }): ReactNode {
  const layers = useViewer((state) => state.layers);
  const added = useViewer((state) => state.footprints);
  const wantsFootprints = layers.pathing && layers.footprints;
  const pathing = useCells(terrain, () => map.pathing?.cells, []);
  const shadows = useCells(terrain, () => map.shadows?.cells, []);
  const footprints = useCells(terrain, () => added, [added]);
  const result = useAnalysis((state) => (layers.territory ? state.result : null));
  const travel = useAnalysis((state) => state.travel);
  const other = useComparison((state) => (layers.changes ? state.comparison?.other.doc.map.terrain : undefined));
  const wash = useCells(terrain, () => {
    if (!layers.regions && !result && other === undefined) return null;
    const texels = new Uint32Array(terrain.width * terrain.height * CELLS_A_TILE ** 2);
    if (result) washTerritory(texels, terrain.width * CELLS_A_TILE, result.territory, result.analysis.starts);
    if (layers.regions) paintRegions(map.regions, terrain, texels);
    if (other !== undefined) washChanges(texels, terrain, changeMask(terrain, other));
    return new Uint8Array(texels.buffer);
  }, [layers.regions, result, other]);

  useEffect(() => void (layers.territory && needAnalysis()), [layers.territory, travel]);

  useEffect(() => {
    if (!wantsFootprints || added) return;
    void askWorker((worker) => worker.ask('footprints')).then(
      (cells) => cells && useViewer.setState({ footprints: cells }),
    );
  }, [wantsFootprints, added]);

  useRedraw(() => {
    const bits = (layers.noWalk ? NO_WALK : 0) | (layers.noFly ? NO_FLY : 0) | (layers.noBuild ? NO_BUILD : 0);
    onTerrain.uPathingBits.value = layers.pathing ? bits : 0;
    onTerrain.uPathing.value = pathing;
    onTerrain.uFootprints.value = wantsFootprints ? footprints : BLANK;
    onTerrain.uShadows.value = shadows;
    onTerrain.uCellOverlay.value = wash;
    onTerrain.uOverlays.value.fromArray([layers.shadows, layers.grid, layers.heights, wash !== BLANK].map(Number));
  });
  return null;
}
