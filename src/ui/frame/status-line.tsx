import { TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { BLIGHT_ID, tileType, TILESET_NAMES } from '../../catalog/tiles.ts';
import type { TerrainShape } from '../../scene-data/terrain-scene.ts';
import { CELL, NO_BUILD, NO_FLY, NO_WALK } from '../../formats/cells.ts';
import { TILE, type Terrain } from '../../formats/w3e.ts';
import { interpolate, waterZ } from '../../map/heights.ts';
import { clamp } from '../../math/scalar.ts';
import { footprints } from '../../layers/pathing.tsx';
import { useDerived, useDocument, useMap } from '../../viewer/context.tsx';
import { hasWater } from '../../terrain/water.ts';
import { coordinates, plural } from '../../widgets/format.ts';
import { showTab, useUi } from '../ui-state.ts';

const BLOCKS = [
  [NO_WALK, 'no walk'],
  [NO_FLY, 'no fly'],
  [NO_BUILD, 'no build'],
] as const;

function readGround(
  terrain: Terrain,
  scene: TerrainShape,
  pathingAt: (cell: number) => number | undefined,
  [x, y, z]: number[],
): string[] {
  const along = (position: number, origin: number, size: number, last: number, round = Math.floor): number =>
    clamp(round((position - origin) / size), 0, last);
  const { offsetX, offsetY, width, height } = terrain;
  const point = along(y, offsetY, TILE, height, Math.round) * (width + 1) + along(x, offsetX, TILE, width, Math.round);
  const id = scene.paint.ids[scene.paint.points[point]];
  const isWet = hasWater(terrain, along(x, offsetX, TILE, width - 1), along(y, offsetY, TILE, height - 1));
  const depth = isWet ? interpolate(terrain, x, y, (corner) => waterZ(terrain, corner)) - z : 0;
  const bits = pathingAt(along(y, offsetY, CELL, height * 4 - 1) * width * 4 + along(x, offsetX, CELL, width * 4 - 1));
  const blocks = BLOCKS.filter(([bit]) => (bits ?? 0) & bit).map(([, words]) => words);
  return [
    `X ${coordinates(x)}  Y ${coordinates(y)}`,
    `Height ${coordinates(z)}`,
    `Cliff level ${terrain.layer[point]}`,
    id === BLIGHT_ID ? 'Blight' : `${tileType(id, terrain.tileset).name} (${id})`,
    depth >= 0.5 ? `Water depth ${coordinates(depth)}` : '',
    bits === undefined ? '' : `Pathing: ${blocks.join(', ') || 'open'}`,
  ].filter(Boolean);
}

export function StatusLine(): ReactNode {
  const [ui, doc] = [useUi(), useDocument()];
  const scene = doc.terrain;
  const ground = useStore(doc.pointer, (state) => state.ground);
  const added = useDerived((viewer) => (viewer.isOn(footprints) ? doc.replies.get('footprints')?.reply : undefined));
  const hasGameFiles = useDerived(({ store }) => Boolean(store.getState().game || doc.state.art?.plan?.cachedFiles));
  const { terrain, pathing, warnings } = useMap();
  const pathingAt = (cell: number): number | undefined =>
    pathing ? pathing.cells[cell] | (added?.[cell] ?? 0) : undefined;
  const idle = terrain ? [`${terrain.width} × ${terrain.height} tiles`, TILESET_NAMES[terrain.tileset] ?? ''] : [];
  const parts = terrain && scene && ground ? readGround(terrain, scene, pathingAt, ground) : idle;
  return (
    <footer className="status-line">
      <span className="readings">
        {parts.map((part, index) => (
          <span key={index}>{part}</span>
        ))}
      </span>
      {warnings.length > 0 && (
        <button type="button" className="link warning" onClick={() => showTab(ui, 'Info')}>
          <TriangleAlert size={13} aria-hidden /> {plural(warnings.length, 'warning')}
        </button>
      )}
      <button type="button" className="link quiet" title="Game files and art" onClick={() => showTab(ui, 'Art')}>
        Game files: {hasGameFiles ? 'in use' : 'none'}
      </button>
      <button type="button" className="link quiet mouse-only" onClick={() => ui.setState({ dialog: 'shortcuts' })}>
        Shortcuts
      </button>
    </footer>
  );
}
