import { goldMinesOf } from '../../analysis/sites.ts';
import { atmosphereOf } from '../../art/atmosphere.ts';
import { playerColour } from '../../catalog/players.ts';
import { playableArea } from '../../export/picture/area.ts';
import { createPicture, type Picture } from '../../formats/image/picture.ts';
import type { Colour } from '../../math/colour.ts';
import { exposed } from '../../scene-data/terrain-scene.ts';
import { tintedWater } from '../../scene-data/water.ts';
import { paintGround } from '../../terrain/ground-layers.ts';
import { layOut } from '../../terrain/layout.ts';
import type { Outline } from '../read-card.ts';
import { Coverage } from './coverage.ts';
import { drawGround } from './ground.ts';
import { daylightOf, drawLight } from './light.ts';
import { paintStamps, raiseStamps, stampsOf } from './objects.ts';
import { Plan } from './plan.ts';

const INK: Colour = [16, 18, 22];
const WHITE: Colour = [255, 255, 255];
const GOLD: Colour = [255, 204, 51];
/** As shares of the longer side. */
const [START_RADIUS, MINE_RADIUS] = [0.023, 0.013];

/**
 * The playable area from above, `side` pixels along its longer side. It has the colours and the light of the built-in
 * look, but builds no mesh and paints no texture, which at this size would not show. Without terrain it is blank.
 */
export function drawThumbnail(map: Outline, side: number): Picture {
  const { terrain, info } = map;
  if (!terrain) return blank(side, atmosphereOf(info?.tileset ?? '').backdrop);
  const plan = new Plan(terrain, playableArea(terrain, info), side);
  const layout = layOut(terrain);
  const paint = paintGround(layout);
  const atmosphere = exposed(atmosphereOf(terrain.tileset), paint, terrain.tileset);
  drawGround(plan, layout, paint);
  const stamps = stampsOf(plan, map, atmosphere);
  const coverage = new Coverage(plan);
  raiseStamps(plan, coverage, stamps);
  drawLight(plan, atmosphere, tintedWater(terrain.tileset, info, atmosphere.water));
  paintStamps(plan, coverage, stamps, daylightOf(atmosphere));
  drawMarkers(plan, coverage, map, side);
  return pictureOf(plan);
}

function drawMarkers(plan: Plan, coverage: Coverage, map: Outline, side: number): void {
  function paintDisc(x: number, y: number, radius: number, [red, green, blue]: Colour, opacity = 1): void {
    const count = coverage.take({ x, y, radiusX: radius, radiusY: radius, angle: 0, isBox: false });
    for (let i = 0; i < count; i++) plan.mix(coverage.pixels[i], red, green, blue, coverage.shares[i] * opacity);
  }
  const mark = ({ x, y }: { x: number; y: number }, radius: number, rim: Colour, colour: Colour): void => {
    const [column, row] = [plan.column(x), plan.row(y)];
    paintDisc(column, row, radius * 1.22, INK, 0.55);
    paintDisc(column, row, radius, rim);
    paintDisc(column, row, radius * 0.76, colour);
  };
  const mines = goldMinesOf(map);
  // Dozens of markers would hide the map.
  const shrunk = (count: number, usual: number): number => side * Math.max(0.55, Math.min(1, (usual / count) ** 0.35));
  for (const mine of mines) mark(mine, MINE_RADIUS * shrunk(mines.length, 20), INK, GOLD);
  const players = map.info?.players ?? [];
  for (const player of players.toReversed())
    mark(player, START_RADIUS * shrunk(players.length, 6), WHITE, playerColour(player.slot));
}

function pictureOf({ width, height, colours }: Plan): Picture {
  const picture = createPicture(width, height, false);
  const pixels = new Uint8ClampedArray(picture.pixels.buffer);
  for (let row = height - 1, to = 0; row >= 0; row--) {
    for (let from = row * width * 3, end = from + width * 3; from < end;) {
      pixels[to++] = colours[from++];
      pixels[to++] = colours[from++];
      pixels[to++] = colours[from++];
      pixels[to++] = 255;
    }
  }
  return picture;
}

function blank(side: number, colour: Colour): Picture {
  const picture = createPicture(side, side, false);
  for (let at = 0; at < picture.pixels.length; at++) picture.pixels[at] = colour[at & 3] ?? 255;
  return picture;
}
