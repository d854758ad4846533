import type { ReactNode } from 'react';
import { playerColourName } from '../../../catalog/players.ts';
import { randomWords, weatherName } from '../../../catalog/words.ts';

import { plainText } from '../../../formats/text/colour-codes.ts';
import { RANDOM_BUILDING, RANDOM_ITEM, START_LOCATION, type Unit } from '../../../formats/units.ts';
import type { ObjectKind } from '../../../formats/object-data.ts';
import type { Camera } from '../../../formats/w3c.ts';
import type { Region } from '../../../formats/w3r.ts';
import { isGoldMine } from '../../../map/roles.ts';
import { nameOfDoodad, nameOfId } from '../../../map/names.ts';
import { degrees } from '../../../math/scalar.ts';
import { reveal } from '../../../viewer/navigate.ts';
import { useViewer } from '../../../viewer/context.tsx';
import type { MapDocument } from '../../../viewer/map-document.ts';
import type { Selection } from '../../../viewer/selection.ts';
import type { PageMap } from '../../../worker/messages.ts';
import { ColourValue, type Fact } from '../../../widgets/facts.tsx';
import { coordinates, count, decimal, soundName } from '../../../widgets/format.ts';
import { positionOf } from '../../../viewer/describe.ts';
import { TypeLink } from '../../type-link.tsx';
import { Chances } from '../chances.tsx';

export function factsOf(doc: MapDocument, { kind, index }: Selection): Fact[] {
  const { map } = doc;
  if (kind === 'region') return regionFacts(map, map.regions[index]);
  if (kind === 'camera') return cameraFacts(map.cameras[index]);
  if (kind === 'camp') return [];
  if (kind === 'unit') return unitFacts(map, map.units[index]);
  if (kind === 'doodad') return doodadFacts(map, index);
  return [
    ['Corner', coordinates(...positionOf(map, { kind, index }))],
    ['Variation', map.doodads.terrainDoodads[index].variation],
  ];
}

const angle = (value: number): string => `${decimal(value, 1)}°`;
const lines = (texts: ReactNode[]): ReactNode => texts.length > 0 && texts.map((text, i) => <div key={i}>{text}</div>);

function tableFact(map: PageMap, number: number): Fact {
  const table = map.info?.randomItemTables.find((entry) => entry.number === number);
  return ['Item table', number >= 0 && (table ? plainText(table.name) : `Number ${number}, which is missing`)];
}

function randomChoice(map: PageMap, { id, random }: Unit): ReactNode {
  if (!random) return null;
  if (random.kind === 'list') return <Chances chances={random.choices} types={map.types} />;
  if (random.kind === 'level') {
    return randomWords(
      id === RANDOM_ITEM ? 'item' : id === RANDOM_BUILDING ? 'building' : 'unit',
      random.level,
      random.itemClass,
    );
  }
  const table = map.info?.randomUnitTables.find((entry) => entry.number === random.table);
  if (!table) return `Table ${random.table}, which is missing`;
  return (
    <>
      {plainText(table.name)}, position {random.column + 1}
      <Chances
        chances={table.rows.map(({ chance, ids }) => ({ id: ids[random.column] ?? '', chance }))}
        types={map.types}
      />
    </>
  );
}

function WaygateTarget({ map, number }: { map: PageMap; number: number }): ReactNode {
  const viewer = useViewer();
  const index = map.regions.findIndex((region) => region.number === number);
  if (index < 0) return `Region ${number}, which is missing`;
  return (
    <button type="button" className="link" onClick={() => reveal(viewer, { kind: 'region', index })}>
      {plainText(map.regions[index].name)}
    </button>
  );
}

function unitFacts(map: PageMap, unit: Unit): Fact[] {
  const type = map.types.units[unit.id];

  const link = (id: string, kind?: ObjectKind): ReactNode => (
    <TypeLink id={id} kind={kind}>
      {nameOfId(map.types, id)}
    </TypeLink>
  );
  const isUnit = type.kind === 'unit' && unit.id !== START_LOCATION;
  return [
    ['Becomes', randomChoice(map, unit)],
    ['Gold', isGoldMine(unit, type) && count(unit.gold)],
    [
      'Inventory',
      lines(
        unit.inventory.map(({ slot, id }) => (
          <>
            {slot + 1}. {link(id, 'items')}
          </>
        )),
      ),
    ],
    [
      'Abilities',
      lines(
        unit.abilities.map(({ id, level, autocast }) => (
          <>
            {link(id, 'abilities')}
            {level > 0 && `, level ${level}`}
            {autocast ? ', autocast' : ''}
          </>
        )),
      ),
    ],
    tableFact(map, unit.itemTable),
    ['Waygate to', unit.waygate >= 0 && <WaygateTarget key="gate" map={map} number={unit.waygate} />],
    [
      'Acquisition',
      isUnit &&
        !type.isBuilding &&
        (unit.acquisition === -2 ? 'Camp' : unit.acquisition < 0 ? 'Normal' : decimal(unit.acquisition)),
    ],
    ['Colour', unit.colour >= 0 && playerColourName(unit.colour)],
    ['Position', coordinates(unit.x, unit.y, unit.z)],
    ['Facing', angle(degrees(unit.angle))],
    ['Fly height', type.flyHeight !== 0 && decimal(type.flyHeight)],
    ['Scale', type.scale !== 1 && decimal(type.scale)],
    ['Skin', unit.skin !== unit.id && link(unit.skin)],
    ['Based on', type.baseId !== unit.id && type.baseId && <TypeLink key="base" id={type.baseId} />],
    ['Read from', map.sources.units === 'script' && 'The script'],
  ];
}

function doodadFacts(map: PageMap, index: number): Fact[] {
  const { doodads } = map;
  const type = map.types.doodads[doodads.ids[doodads.type[index]]];
  const scale = Array.from(doodads.scale.subarray(index * 3, index * 3 + 3), (value) => decimal(value));
  const tilt = [doodads.roll[index], doodads.pitch[index]];
  return [
    ['Life', type.kind === 'destructable' && `${doodads.life[index]}%`],
    tableFact(map, doodads.itemTable[index]),
    ['Position', coordinates(...positionOf(map, { kind: 'doodad', index }))],
    ['Facing', angle(degrees(doodads.angle[index]))],
    ['Roll and pitch', tilt.some(Boolean) && tilt.map((value) => angle(degrees(value))).join(', ')],
    ['Scale', new Set(scale).size === 1 ? scale[0] : scale.join(' × ')],
    ['Variation', doodads.variation[index]],
    ['Triggers', type.kind === 'destructable' && !(doodads.flags[index] & 2) && 'Refer to it'],
    ['Skin', doodads.skin[index] !== doodads.type[index] && nameOfDoodad(map.types, doodads.ids[doodads.skin[index]])],
    [
      'Based on',
      type.baseId !== type.id && type.baseId && <TypeLink key="base" id={type.baseId} kind={`${type.kind}s`} />,
    ],
    ['Model', type.model.replace(/.*[\\/]/, '')],
  ];
}

function regionFacts(map: PageMap, { left, bottom, right, top, weather, sound, colour, blocksCamera }: Region): Fact[] {
  return [
    ['From', coordinates(left, bottom)],
    ['To', coordinates(right, top)],
    ['Size', `${coordinates(right - left)} × ${coordinates(top - bottom)}`],
    ['Weather', weatherName(weather)],
    ['Sound', sound ? soundName(sound) : 'None'],
    ['Sound file', map.sounds.find((entry) => entry.name === sound)?.file],
    ['Colour', map.sources.regions === 'file' && <ColourValue colour={colour} />],
    ['Blocks the camera', blocksCamera && 'Yes'],
  ];
}

function cameraFacts(camera: Camera): Fact[] {
  const local = [camera.localPitch, camera.localYaw, camera.localRoll];
  return [
    ['Target', coordinates(camera.x, camera.y)],
    ['Z offset', decimal(camera.zOffset)],
    ['Rotation', angle(camera.rotation)],
    ['Angle of attack', angle(camera.angleOfAttack)],
    ['Distance', decimal(camera.distance)],
    ['Roll', angle(camera.roll)],
    ['Field of view', decimal(camera.fieldOfView)],
    ['Clipping', `${decimal(camera.nearClip)} to ${decimal(camera.farClip)}`],
    ['Local pitch, yaw, roll', local.some(Boolean) && local.map(angle).join(', ')],
    [
      'Depth of field',
      camera.depthOfFieldScale !== 0 &&
        `${decimal(camera.depthOfFieldDistance)}, scale ${decimal(camera.depthOfFieldScale)}`,
    ],
    ['Free camera', camera.free && `At height ${decimal(camera.absoluteZ)}`],
  ];
}
