import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { filesAt } from '../../src/cli/input.ts';
import { linesOf } from '../../src/contents/trigger-wording.ts';
import { readMapTriggers } from '../../src/contents/triggers.ts';
import { readTriggers } from '../../src/formats/triggers/wtg.ts';
import { findMaps } from '../../src/map/find-maps.ts';
import { Members } from '../../src/map/members.ts';
import { hasShared, openReal, SHARED } from '../support/shared.ts';

/** A protector's stub is shorter than this. */
const MIN_TRIGGER_BYTES = 40;

const mapsIn = (folder) =>
  readdirSync(join(SHARED, folder))
    .filter((name) => /\.w3[mxn]$|^folder-/.test(name))
    .map((name) => join(folder, name));

const membersWithTriggers = (path) =>
  findMaps(filesAt(join(SHARED, path)))
    .map((found) => new Members(found.open().map, 'war3map', {}))
    .filter((members) => members.read('war3map.wtg', (bytes) => bytes.length) > MIN_TRIGGER_BYTES);

const functionsOf = ({ triggers }) => JSON.stringify(triggers.map(({ functions }) => functions));

describe.skipIf(!hasShared)('real triggers', () => {
  test.each(['maps', 'modern', 'modern/ydwe', 'modern/faults'])(
    'in %s are read to the last byte, and alike with no table',
    (folder) => {
      const maps = mapsIn(folder).flatMap((path) => membersWithTriggers(path).map((members) => [path, members]));
      expect(maps.length).toBeGreaterThan(0);
      for (const [path, members] of maps) {
        const file = readMapTriggers(members);
        const blind = members.readResolved('war3map.wtg', (bytes, context) =>
          readTriggers(bytes, () => undefined, context),
        );
        expect([file.problem, blind.problem], path).toEqual([undefined, undefined]);
        expect(functionsOf(blind) === functionsOf(file), path).toBe(true);
        const lines = file.triggers.flatMap(({ functions }) => linesOf(functions, { nameOf: () => undefined }));
        const names = [...file.folders, ...file.variables, ...file.triggers].map(({ name }) => name);
        const texts = [...names, ...lines.map(({ text }) => text)];
        expect(
          texts.filter((text) => /WESTRING_|\uFFFD|\( +: /.test(text)),
          path,
        ).toEqual([]);
      }
    },
    120_000,
  );

  test('a map with neither triggers nor script says so', () => {
    const { problem } = readMapTriggers(new Members(openReal('folder-orcx01').map, 'war3map', {}));
    expect(problem).toBe('This map has no triggers and no script');
  });
});
