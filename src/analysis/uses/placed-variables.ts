import { unlessDamaged } from '../../errors.ts';
import { isNumber } from '../../formats/script/handles.ts';
import { numberToId, type Language } from '../../formats/script/lexer.ts';
import { Tracer, type TraceHost, type Value } from '../../formats/script/tracer.ts';
import type { MapData } from '../../map/types.ts';
import type { Placed } from './use.ts';

/** The script rounds positions to a tenth, and an optimiser may round them further. */
const keyOf = (what: string, ...numbers: number[]): string => `${what} ${numbers.map(Math.round).join(' ')}`;

const numbered = (prefix: string, id: string, number: number): string =>
  `gg_${prefix}_${id}_${String(number).padStart(4, '0')}`;

/** The editor writes an underscore for each byte that is no letter or digit, and ends no name with one. */
function editorName(prefix: string, name: string): string {
  const bytes = String.fromCharCode(...new TextEncoder().encode(name.trimEnd().slice(0, 1000)));
  return `gg_${prefix}_${bytes.replace(/\W/g, '_').replace(/_$/, '_u')}`;
}

/** For each global variable that the start-up code sets once, the key of what it made. */
function traceVariables(text: string, language: Language): Map<string, string> {
  const held = new Map<string, { key: string } | null>();
  const made = (what: string, ...numbers: Value[]): Value =>
    numbers.every(isNumber) ? { key: keyOf(what, ...numbers) } : undefined;
  const object = (id: Value, x: Value, y: Value): Value => (isNumber(id) ? made(numberToId(id), x, y) : undefined);
  const host: TraceHost = {
    natives: /^(?:Rect|Create(?:Unit|Item|CameraSetup)|Blz\w+)$/,
    constant: () => undefined,
    call(name, [a, b, c, d]) {
      if (name === 'Rect') return made('region', a, b, c, d);
      if (name === 'CreateCameraSetup') return { key: '' };
      if (name === 'CameraSetupSetDestPosition' && typeof a === 'object') Object.assign(a, made('camera', b, c));
      if (/^(?:Blz)?CreateUnit(?:WithSkin)?$/.test(name)) return object(b, c, d);
      return /^(?:Blz)?Create(?:Item|(?:Dead)?DestructableZ?)(?:WithSkin)?$/.test(name) ? object(a, b, c) : undefined;
    },
    assigned(name, value, isGlobal) {
      if (isGlobal && typeof value === 'object') held.set(name, held.has(name) ? null : (value as { key: string }));
    },
  };
  const tracer = new Tracer(text, language, host);
  // What was found before the trace gave up still holds.
  unlessDamaged(() => {
    tracer.readGlobals();
    for (const name of ['main', 'CreateRegions', 'CreateCameras', 'CreateAllUnits']) {
      if (!tracer.visited.has(name)) tracer.trace(name);
    }
  });
  return new Map(
    [...held].flatMap(([name, handle]) => (handle && !name.startsWith('udg_') ? [[name, handle.key]] : [])),
  );
}

/** The variables that stand for placed things: by the editor's names and, where those are gone, by position. */
export function placedVariables(
  { regions, cameras, units, doodads, types, sources }: MapData,
  script: { text: string; language: Language } | null,
  isMentioned: (name: string) => boolean,
): Map<string, Placed> {
  const variables = new Map<string, Placed>();
  const byKey = new Map<string, Placed>();
  const add = (place: Placed, name: string, key: string): void => {
    if (isMentioned(name) && !variables.has(name)) variables.set(name, place);
    if (!byKey.has(key)) byKey.set(key, place);
  };
  regions.forEach(({ name, left, bottom, right, top }, index) =>
    add({ kind: 'region', index }, editorName('rct', name), keyOf('region', left, bottom, right, top)),
  );
  cameras.forEach(({ name, x, y }, index) =>
    add({ kind: 'camera', index }, editorName('cam', name), keyOf('camera', tenths(x), tenths(y))),
  );
  units.forEach(({ id, x, y, creationNumber }, index) => {
    const name = numbered(types.units[id].kind === 'item' ? 'item' : 'unit', id, creationNumber);
    add({ kind: 'unit', index }, sources.units === 'file' ? name : '', keyOf(id, tenths(x), tenths(y)));
  });
  for (let index = 0; index < doodads.count; index++) {
    const id = doodads.ids[doodads.type[index]];
    if (types.doodads[id].kind !== 'destructable') continue;
    const key = keyOf(id, tenths(doodads.position[index * 3]), tenths(doodads.position[index * 3 + 1]));
    add({ kind: 'doodad', index }, numbered('dest', id, doodads.creationNumber[index]), key);
  }
  for (const [name, key] of script ? traceVariables(script.text, script.language) : []) {
    if (byKey.has(key) && !variables.has(name)) variables.set(name, byKey.get(key)!);
  }
  return variables;
}

const tenths = (value: number): number => Number(value.toFixed(1));
