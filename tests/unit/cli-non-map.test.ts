import { expect, test } from 'vitest';
import { farsight, scratch } from '../support/cli.ts';
import { aiFile, gameCaches, objectExport, packedFile, replay } from '../support/contents.ts';

const write = scratch();

test.each(['a.w3g', 'a.nwg', 'renamed.w3x'])('info and dump give the sheet of the replay %s', (name) => {
  const path = write(name, replay());
  expect(farsight('info', path)).toMatchObject({
    status: 0,
    err: '',
    out: expect.stringMatching(/This is a replay\.[^]*Needs the map +Maps\\Ford\.w3x[^]*Bo +2 +blue +Undead/),
  });
  expect(farsight('dump', path, 'info').json().kind).toBe('a replay');
});

test('info --json gives a line for each file that is no map, and says what is wrong with a damaged one', () => {
  const files = {
    'a.w3o': objectExport(),
    'a.wai': aiFile(),
    'a.w3v': packedFile(gameCaches()),
    'cut.nwg': replay().subarray(0, 90),
  };
  const { status, out } = farsight('info', '--json', ...Object.entries(files).map(([name, data]) => write(name, data)));
  const lines = out.trim().split('\n');
  expect(status).toBe(1);
  expect(lines.map((line) => JSON.parse(line))).toMatchObject([
    { ok: true, kind: 'an object export', sheets: [{ rows: expect.arrayContaining([['units', '1']]) }] },
    { ok: true, kind: 'an AI file' },
    { ok: true, kind: 'a game cache' },
    { ok: false, error: expect.stringContaining('damaged replay') },
  ]);
});
