import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { listFiles, listImports } from '../../src/contents/files.ts';
import { previewOf } from '../../src/contents/preview.ts';
import { readNonMapFile } from '../../src/contents/non-map-files.ts';
import { viewScript } from '../../src/contents/script-view.ts';
import { readSettings } from '../../src/contents/settings.ts';
import { linesOf } from '../../src/contents/trigger-wording.ts';
import { readMapTriggers } from '../../src/contents/triggers.ts';
import { Members } from '../../src/map/members.ts';
import { hasShared, openReal, realNames, SHARED } from '../support/shared.ts';

const membersOf = (name) => new Members(openReal(name).map, 'war3map', {});
/** A protector's stub is shorter than this. */
const MIN_TRIGGER_BYTES = 40;

describe.skipIf(!hasShared)('inside real maps', () => {
  test.each(realNames)('every member of %s opens in some view', (name) => {
    const members = membersOf(name);
    const files = listFiles(members);
    const failed = files.filter(
      (file) => previewOf(members, file.name).problem && file.named && !file.name.startsWith('('),
    );
    expect(failed.map((file) => file.name)).toEqual([]);
    expect(() => [viewScript(members, 'jass'), readSettings(members), listImports(members)]).not.toThrow();
  });

  test('triggers are read to the last byte in nine maps of ten', () => {
    const files = realNames
      .map(membersOf)
      .filter((members) => members.read('war3map.wtg', (bytes) => bytes.length) > MIN_TRIGGER_BYTES)
      .map((members) => readMapTriggers(members));
    expect(files.length).toBeGreaterThan(50);
    expect(files.filter(({ complete }) => complete).length / files.length).toBeGreaterThanOrEqual(0.9);
    const lines = files.flatMap(({ triggers }) =>
      triggers.flatMap(({ functions }) => linesOf(functions, { nameOf: () => undefined })),
    );
    expect(lines.filter(({ text }) => text === '')).toEqual([]);
  });

  test('the real replays, exports and AI files are read', () => {
    const names = readdirSync(join(SHARED, 'samples'), { recursive: true }).filter((name) =>
      /\.(w3o|wai|w3g)$/.test(name),
    );
    const kinds = names.map((name) => readNonMapFile('nameless', readFileSync(join(SHARED, 'samples', name))).kind);
    expect(new Set(kinds)).toEqual(new Set(['an object export', 'an AI file', 'a replay']));
  });
});
