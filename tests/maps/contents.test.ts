import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { prepareModel, standPose } from '../../src/assets/prepare-model.ts';
import { listFiles, listImports } from '../../src/contents/files.ts';
import { previewOf } from '../../src/contents/preview.ts';
import { readNonMapFile } from '../../src/contents/non-map-files.ts';
import { viewScript } from '../../src/contents/script-view.ts';
import { readSettings } from '../../src/contents/settings.ts';
import { linesOf } from '../../src/contents/trigger-wording.ts';
import { readMapTriggers } from '../../src/contents/triggers.ts';
import { problemOf, unlessDamaged } from '../../src/errors.ts';
import { decodePicture } from '../../src/formats/image/decode.ts';
import { readModel } from '../../src/formats/model/read-model.ts';
import { Members } from '../../src/map/members.ts';
import { text as textOf } from '../support/maps.ts';
import { findReal, hasShared, openReal, realNames, SHARED } from '../support/shared.ts';

const membersOf = (name) => new Members(openReal(name).map, 'war3map', {});
/** A protector's stub is shorter than this. */
const MIN_TRIGGER_BYTES = 40;

/** A model or texture by its extension or, where a protector has removed the name, by its first bytes. */
function artKindOf(archive, { name, named }, { view }) {
  if (view === 'model' || view === 'picture') return view;
  if (named) return /\.md[lx]$/i.test(name) ? 'model' : /\.(?:blp|tga|dds)$/i.test(name) ? 'picture' : undefined;
  const head = unlessDamaged(() => textOf(archive.read(name).subarray(0, 4))) ?? '';
  return head === 'MDLX' ? 'model' : /^(?:BLP|DDS )/.test(head) ? 'picture' : undefined;
}

/** Shows every member of every archive in a file, and poses its models. Any error but a ReadError is thrown. */
function lookInside(map) {
  const seen = { model: 0, picture: 0, failures: [] };
  const opened = findReal(map).map((found) => found.open());
  for (const archive of new Set(opened.flatMap((archives) => [archives.map, archives.campaign ?? archives.map]))) {
    const members = new Members(archive, 'war3map', {});
    for (const file of listFiles(members)) {
      const { name, named } = file;
      const preview = previewOf(members, name);
      if (preview.problem && named && !name.startsWith('(')) seen.failures.push(`${name}: ${preview.problem}`);
      const kind = artKindOf(archive, file, preview);
      if (kind) seen[kind]++;
      try {
        const model = kind === 'model' && (preview.model ?? readModel(archive.read(name)));
        if (model) prepareModel(model, standPose(model), ({ path }) => path);
        if (kind === 'picture' && !preview.picture)
          decodePicture(archive.read(name), { firstMipmapFile: archive.read(name.replace(/blp$/i, 'b00')) });
      } catch (error) {
        seen.failures.push(`${name}: ${problemOf(error)}`);
      }
    }
  }
  return seen;
}

describe.skipIf(!hasShared)('inside real maps', () => {
  // Decoding is the dear part, so two tests share it.
  const looked = new Map();
  const inside = (name) => looked.get(name) ?? looked.set(name, lookInside(name)).get(name);

  test.each(realNames)('every member of %s opens in some view, and every model and texture decodes', (name) => {
    expect(inside(name).failures).toEqual([]);
    const members = membersOf(name);
    expect(() => [viewScript(members, 'jass'), readSettings(members), listImports(members)]).not.toThrow();
  });

  test('those are hundreds of models and thousands of textures', () => {
    const total = (kind) => realNames.reduce((sum, name) => sum + inside(name)[kind], 0);
    expect(total('model')).toBeGreaterThan(700);
    expect(total('picture')).toBeGreaterThan(3000);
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
