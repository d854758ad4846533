import { createInfo, writeInfo } from '../../scripts/mapkit/info.ts';
import { writeMpq } from '../../scripts/mapkit/mpq.ts';
import { writeDoodads } from '../../scripts/mapkit/placed.ts';
import { createCells, createTerrain, writePathing, writeTerrain } from '../../scripts/mapkit/terrain.ts';
import { bytesSource } from '../../src/archive/archive.ts';
import { BLIGHT, RAMP, WATER } from '../../src/formats/w3e.ts';
import { findMaps } from '../../src/map/find-maps.ts';
import { Members } from '../../src/map/members.ts';

export const utf8 = (text) => new TextEncoder().encode(text);
export const text = (bytes) => new TextDecoder().decode(bytes);

/** Calls `set(point, character)` for a grid drawn with north at the top, one character a tilepoint. */
export function paint(terrain, grid, set) {
  const rows = grid.trim().split('\n').toReversed();
  rows.forEach((row, j) => [...row.replaceAll(' ', '')].forEach((char, i) => set(j * (terrain.width + 1) + i, char)));
  return terrain;
}

/** A digit is a cliff layer. a, b, c… are layers 0, 1, 2… with the ramp flag; `~` is water on layer 1; `x` is blight. */
export function terrainOf(grid, fields = {}) {
  const rows = grid.trim().split('\n');
  const terrain = createTerrain(rows[0].replaceAll(' ', '').length - 1, rows.length - 1, fields);
  return paint(terrain, grid, (point, char) => {
    if (char === 'x') terrain.flags[point] = BLIGHT;
    else if (char === '~') [terrain.layer[point], terrain.flags[point]] = [1, WATER];
    else if (char >= 'a') [terrain.layer[point], terrain.flags[point]] = [char.charCodeAt(0) - 97, RAMP];
    else terrain.layer[point] = Number(char);
  });
}

/** The members of a complete small map. `members` adds or replaces some; undefined removes one. */
export function membersOf({ terrain = createTerrain(4, 4), info = {}, members = {} } = {}) {
  const all = {
    'war3map.w3i': writeInfo(createInfo(info)),
    'war3map.w3e': writeTerrain(terrain),
    'war3map.doo': writeDoodads([]),
    'war3map.wpm': writePathing(createCells(terrain)),
    ...members,
  };
  return Object.entries(all)
    .filter(([, data]) => data !== undefined)
    .map(([name, data]) => ({ name, data: typeof data === 'string' ? utf8(data) : data }));
}

export const buildMap = (parts, options) => writeMpq(membersOf(parts), options);

/** The members as a zip's entries, under a folder. */
export const folderOf = (parts, folder) =>
  Object.fromEntries(membersOf(parts).map(({ name, data }) => [`${folder}/${name}`, data]));

/** Encodes text in a legacy code page by inverting the platform's decoder. */
export function encodeAs(page, source) {
  const decoder = new TextDecoder(page);
  const codes = new Map();
  const learn = (bytes) =>
    codes.set(decoder.decode(Uint8Array.from(bytes), { stream: true }) + decoder.decode(), bytes);
  for (let lead = 255; lead >= 0; lead--) {
    for (let trail = 0x40; lead > 0x80 && !page.startsWith('windows') && trail < 255; trail++) learn([lead, trail]);
    learn([lead]);
  }
  return Uint8Array.from([...source].flatMap((char) => codes.get(char)));
}

/** The reader of a map's members. */
export const membersIn = (bytes) =>
  new Members(findMaps([{ path: 'map.w3x', source: bytesSource(bytes) }])[0].open().map, 'war3map', {});
