import { CELLS_A_TILE } from '../../formats/cells.ts';
import { TILE } from '../../formats/w3e.ts';
import { writePng } from '../png.ts';
import type { ExportScene } from '../export-scene.ts';
import type { Area } from './area.ts';
import { objectDrawer } from './draw-objects.ts';
import { terrainDrawers } from './draw-terrain.ts';
import { frameOf, type Frame } from './frame.ts';
import { Resolver } from './resolve.ts';
import { Samples } from './samples.ts';
import { drawMarkers } from './markers.ts';
import { TerrainShader } from './terrain-shader.ts';
import { WaterShader } from './water-shader.ts';

/** A thumbnail is shaded once a pathing cell, lest light and shadows shimmer, but no finer than this across. */
const MAX_THUMBNAIL_CELLS = 1024;
/** Up to this size a pixel has four cells at least; up to the next, nine samples rather than four. */
const MAX_SUPERSAMPLED_SIZE = 1024;
const MAX_FINELY_SAMPLED_SIZE = 4096;

/** The picture's RGB rows, band by band. Unlit, it is the terrain alone, as a texture for another program to light. */
export function* renderBands(source: ExportScene, frame: Frame, isUnlit = false): Generator<Uint8ClampedArray> {
  const footprint = Math.max(frame.pixelWidth, frame.pixelHeight) / TILE / frame.cellsAPixel;
  const terrain = new TerrainShader(source, { footprint, isUnlit });
  const showsWater = !isUnlit && source.layers.has('water') && source.scene.water.isVisible;
  const samples = new Samples(frame);
  const resolver = new Resolver(frame, samples, terrain, showsWater ? new WaterShader(source, footprint) : undefined);
  const drawers = [...terrainDrawers(source, frame), ...(isUnlit ? [] : [objectDrawer(source, frame)])];
  const markers = drawMarkers(source, frame);
  for (let row = 0; row < frame.height; row += frame.rowsABand) {
    samples.clear(row);
    for (const draw of drawers) draw(samples, row);
    const pixels = resolver.resolve(row);
    markers.press(pixels, row);
    yield pixels;
  }
}

export function writePicture(source: ExportScene, size: number, area: Area): Promise<Uint8Array> {
  const { terrain } = source;
  const cells = Math.min(Math.max(area.width, area.height) * CELLS_A_TILE, MAX_THUMBNAIL_CELLS);
  const cellsAPixel = Math.max(Math.ceil(cells / size), size > MAX_SUPERSAMPLED_SIZE ? 1 : 2);
  const frame = frameOf(terrain, size, area, cellsAPixel, cellsAPixel === 1 && size <= MAX_FINELY_SAMPLED_SIZE ? 3 : 2);
  return writePng(frame, 3, renderBands(source, frame));
}
