import type { TerrainDoodad } from '../../src/formats/doo.ts';
import type { MinimapIcon } from '../../src/formats/mmp.ts';
import type { PlacementLayout } from '../../src/formats/placement.ts';
import type { Unit } from '../../src/formats/units.ts';
import { CAMERA_FIELDS, type Camera } from '../../src/formats/w3c.ts';
import type { Chance } from '../../src/formats/w3i-types.ts';
import { DEFAULT_REGION_COLOUR, type Region } from '../../src/formats/w3r.ts';
import { Writer } from './writer.ts';

export interface Doodad {
  id: string;
  x: number;
  y: number;
  z?: number;
  skin?: string;
  variation?: number;
  angle?: number;
  roll?: number;
  pitch?: number;
  scale?: number[];
  flags?: number;
  life?: number;
  itemTable?: number;
  drops?: Chance[][];
  lights?: number;
  creationNumber?: number;
}

const CLASSIC: PlacementLayout = { version: 8, subversion: 11, hasSkin: false };

const writeChances = (out: Writer, set: Chance[]): Writer => out.list(set, ({ id, chance }) => out.id(id).i32(chance));

export function writeDoodads(doodads: Doodad[], layout = CLASSIC, special: TerrainDoodad[] = []): Uint8Array {
  const { version } = layout;
  const out = new Writer().id('W3do').i32(version, layout.subversion);
  out.list(doodads, (doodad, index) => {
    const { id, x, y, z = 0, angle = 0, scale = [1, 1, 1], lights = 0 } = doodad;
    out
      .id(id)
      .i32(doodad.variation ?? 0)
      .f32(x, y, z, angle, ...scale);
    if (layout.hasSkin) out.id(doodad.skin ?? id);
    if (version >= 12) out.i32(-1);
    if (version >= 7) out.u8(doodad.flags ?? 2);
    out.u8(doodad.life ?? 100);
    if (version >= 8) out.i32(doodad.itemTable ?? -1).list(doodad.drops ?? [], (set) => writeChances(out, set));
    if (version >= 13) out.i32(-1);
    out.i32(doodad.creationNumber ?? index);
    if (version >= 12)
      out
        .f32(doodad.roll ?? 0, doodad.pitch ?? 0)
        .i32(lights)
        .chars('', 36 * lights);
  });
  return out
    .i32(0)
    .list(special, ({ id, variation, x, y }) => out.id(id).i32(variation, x, y))
    .done();
}

export function writeUnits(units: Unit[], { version, subversion, hasSkin } = CLASSIC): Uint8Array {
  const out = new Writer().id('W3do').i32(version, subversion);
  out.list(units, (unit) => {
    out
      .id(unit.id)
      .i32(unit.variation)
      .f32(unit.x, unit.y, unit.z, unit.angle, ...unit.scale);
    if (hasSkin) out.id(unit.skin);
    if (version >= 12) out.i32(-1);
    out.u8(unit.flags).u16(unit.owner).i32(0, unit.life, unit.mana);
    if (subversion >= 11) out.i32(unit.itemTable);
    out.list(unit.drops, (set) => writeChances(out, set));
    out.i32(unit.gold).f32(unit.acquisition).i32(unit.heroLevel);
    if (subversion >= 10) out.i32(unit.strength, unit.agility, unit.intelligence);
    out.list(unit.inventory, ({ slot, id }) => out.i32(slot).id(id));
    out.list(unit.abilities, ({ id, autocast, level }) => out.id(id).i32(Number(autocast), level));
    const { random } = unit;
    if (!random) out.i32(0, 1);
    else if (random.kind === 'level') out.i32(0, (random.level & 0xffffff) | (random.itemClass << 24));
    else if (random.kind === 'table') out.i32(1, random.table, random.column);
    else writeChances(out.i32(2), random.choices);
    if (subversion >= 9) out.i32(unit.colour, unit.waygate, unit.creationNumber);
    if (version >= 12) out.i32(0, 0, 0);
  });
  return out.done();
}

export function createRegion(name: string, bounds: number[], fields: Partial<Region> = {}): Region {
  const [left, bottom, right, top] = bounds;
  const defaults = { number: 0, weather: '', sound: '', colour: DEFAULT_REGION_COLOUR, blocksCamera: false };
  return { name, left, bottom, right, top, ...defaults, ...fields };
}

export function writeRegions(regions: Region[], version = 5): Uint8Array {
  const out = new Writer().i32(version);
  out.list(regions, (region) => {
    out.f32(region.left, region.bottom, region.right, region.top).string(region.name).i32(region.number);
    if (version >= 3) out.id(region.weather);
    if (version >= 4) out.string(region.sound);
    if (version >= 5) out.bgra(region.colour);
    if (version >= 7) out.i32(Number(region.blocksCamera), 0);
  });
  return out.done();
}

export function writeCameras(cameras: Camera[], version = 0, floats = version >= 3 ? 16 : 10): Uint8Array {
  const out = new Writer().i32(version);
  out.list(cameras, (camera) => {
    out.f32(...CAMERA_FIELDS.slice(0, floats).map((field) => camera[field])).string(camera.name);
    if (version >= 3) out.i32(Number(camera.free));
  });
  return out.done();
}

export function writeMinimapIcons(icons: MinimapIcon[]): Uint8Array {
  const out = new Writer().i32(0);
  const kinds = ['goldMine', 'building', 'start'];
  return out.list(icons, ({ kind, x, y, colour }) => out.i32(kinds.indexOf(kind), x, y).bgra(colour)).done();
}
