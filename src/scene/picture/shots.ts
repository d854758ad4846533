import { cameraFor, NORTH, type Viewport } from '../../camera/pose.ts';
import type { Shot } from '../../camera/rig.ts';
import type { Frame } from '../../export/picture/frame.ts';

/** So high that what depends on the direction of view, such as the water's sheen, does not change from tile to tile. */
const DISTANCE = 60_000;
const DEPTH = 30_000;
/** In drawn pixels. Every GPU takes this, and a row of such tiles is 32 MB at most. */
const MAX_TILE_SIDE = 1024;
/** Up to this size a picture is drawn twice as large and shrunk, which keeps small objects and smooths leaves. */
const MAX_SUPERSAMPLED_SIZE = 2048;

/** A rectangle of a picture's pixels, from its top-left corner. */
export interface Tile extends Viewport {
  x: number;
  y: number;
}

export const samplingOf = ({ width, height }: Viewport): number =>
  Math.max(width, height) > MAX_SUPERSAMPLED_SIZE ? 1 : 2;

/** Row by row. All have one size, so that the canvas is resized once, and the last may reach beyond the picture. */
export function tilesOf(picture: Viewport): Tile[][] {
  const most = MAX_TILE_SIDE / samplingOf(picture);
  const [columns, rows] = [Math.ceil(picture.width / most), Math.ceil(picture.height / most)];
  const [width, height] = [Math.ceil(picture.width / columns), Math.ceil(picture.height / rows)];
  return Array.from({ length: rows }, (_, row) =>
    Array.from({ length: columns }, (_, column) => ({ x: column * width, y: row * height, width, height })),
  );
}

/** Looks straight down on a tile, with `sampling` pixels of the view to one of the picture. */
export function shotOf(frame: Frame, tile: Tile, sampling: number, penScale: number): Shot {
  const viewport = { width: tile.width * sampling, height: tile.height * sampling };
  const pose = {
    x: frame.left + (tile.x + tile.width / 2) * frame.pixelWidth,
    y: frame.top - (tile.y + tile.height / 2) * frame.pixelHeight,
    z: 0,
    distance: DISTANCE,
    yaw: NORTH,
    pitch: Math.PI / 2,
    roll: 0,
    fov: 2 * Math.atan((Math.max(tile.width, tile.height) * frame.pixelWidth) / 2 / DISTANCE),
    orthographic: true,
  };
  // The picture's sides are whole numbers, so its pixels are not quite square.
  const top = (tile.height * frame.pixelHeight) / 2;
  const camera = Object.assign(cameraFor(pose, viewport, DEPTH), { top, bottom: -top });
  camera.updateProjectionMatrix();
  return { pose, viewport, camera, penScale };
}
