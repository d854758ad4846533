import type { Placements } from '../../src/formats/script/placements.ts';
import { START_LOCATION } from '../../src/formats/units.ts';
import { degrees } from '../../src/math/scalar.ts';

const real = (...values: number[]): string => values.map((value) => value.toFixed(1)).join(', ');
const variable = (prefix: string, name: string): string => `gg_${prefix}_${name.replace(/\W/g, '_')}`;
const NEUTRALS: Record<number, string> = { 24: 'PLAYER_NEUTRAL_AGGRESSIVE', 27: 'PLAYER_NEUTRAL_PASSIVE' };

function define(name: string, lines: string[]): string {
  return [
    `function ${name} takes nothing returns nothing`,
    ...lines.map((line) => `    ${line}`),
    'endfunction',
    '',
  ].join('\r\n');
}

/** A JASS script that places these objects with the calls that the editor uses. */
export function writeScript({ units, regions, cameras }: Placements): string {
  const starts = units.filter((unit) => unit.id === START_LOCATION);
  const unitLines = units
    .filter((unit) => unit.id !== START_LOCATION)
    .flatMap(({ id, owner, x, y, angle, gold }) => [
      `set u = CreateUnit(Player(${NEUTRALS[owner] ?? owner}), '${id}', ${real(x, y, degrees(angle))})`,
      ...(id === 'ngol' ? [`call SetResourceAmount(u, ${gold})`] : []),
    ]);
  const cameraLines = cameras.flatMap((camera) => {
    const name = variable('cam', camera.name);
    const fields = {
      ZOFFSET: camera.zOffset,
      ROTATION: camera.rotation,
      ANGLE_OF_ATTACK: camera.angleOfAttack,
      TARGET_DISTANCE: camera.distance,
    };
    return [
      `set ${name} = CreateCameraSetup()`,
      ...Object.entries(fields).map(
        ([field, value]) => `call CameraSetupSetField(${name}, CAMERA_FIELD_${field}, ${real(value, 0)})`,
      ),
      `call CameraSetupSetDestPosition(${name}, ${real(camera.x, camera.y, 0)})`,
    ];
  });
  return [
    'globals',
    ...regions.map(({ name }) => `    rect ${variable('rct', name)} = null`),
    ...cameras.map(({ name }) => `    camerasetup ${variable('cam', name)} = null`),
    'endglobals',
    '',
    define('CreateAllUnits', ['local unit u', ...unitLines]),
    define(
      'CreateRegions',
      regions.map((r) => `set ${variable('rct', r.name)} = Rect(${real(r.left, r.bottom, r.right, r.top)})`),
    ),
    define('CreateCameras', cameraLines),
    define(
      'main',
      ['CreateRegions', 'CreateCameras', 'CreateAllUnits', 'InitBlizzard'].map((name) => `call ${name}()`),
    ),
    define('config', [
      `call SetPlayers(${starts.length})`,
      ...starts.map(({ owner, x, y }) => `call DefineStartLocation(${owner}, ${real(x, y)})`),
    ]),
  ].join('\r\n');
}
