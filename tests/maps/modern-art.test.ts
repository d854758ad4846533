import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { poseOf, prepareModel } from '../../src/assets/prepare-model.ts';
import { filesAt } from '../../src/cli/input.ts';
import { listFiles } from '../../src/contents/files.ts';
import { previewOf } from '../../src/contents/preview.ts';
import { findMaps } from '../../src/map/find-maps.ts';
import { Members } from '../../src/map/members.ts';
import { hasShared, SHARED } from '../support/shared.ts';

const membersOf = (name) => new Members(findMaps(filesAt(join(SHARED, 'modern', name)))[0].open().map, 'war3map', {});

describe.skipIf(!hasShared)('the art of modern maps', () => {
  test.each([
    ['SpiritHealerBlue.blp', 256, 256],
    ['ARMORSKELETONSKIN.BLP', 256, 256],
    ['undead_hook.blp', 64, 128],
  ])('%s is %i×%i', (name, width, height) => {
    const { picture } = previewOf(membersOf('edemium.w3x'), name);
    expect([picture.width, picture.height]).toEqual([width, height]);
  });

  test('every picture is decoded, and every model posed', () => {
    const names = readdirSync(join(SHARED, 'modern'), { recursive: true }).filter((name) =>
      /^(ydwe.)?[\w-]+\.w3x$/.test(name),
    );
    const views = names.map(membersOf).flatMap((members) =>
      listFiles(members)
        .filter(({ kind }) => kind === 'picture' || kind === 'model')
        .map(({ name }) => {
          const { view, model, problem } = previewOf(members, name);
          if (model) prepareModel(model, poseOf(model, '', false), ({ path }) => path);
          return problem ? `${name}: ${problem}` : view;
        }),
    );
    expect(new Set(views)).toEqual(new Set(['picture', 'model']));
  }, 180_000);
});
