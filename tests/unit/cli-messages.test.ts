import { expect, onTestFinished, test, vi } from 'vitest';
import { info } from '../../src/cli/info.ts';
import { farsight, scratch } from '../support/cli.ts';
import { buildMap } from '../support/maps.ts';

const file = scratch();

test('the help shows an example of every command, and so does each command’s own', () => {
  const { status, out } = farsight('--help');
  const commands = [...out.matchAll(/^ {2}(\w+) \[options\]/gm)].map((match) => match[1]);
  expect([status, commands]).toEqual([0, expect.arrayContaining(['info', 'export'])]);
  for (const command of commands) {
    for (const help of [out, farsight(command, '--help').out]) {
      expect(help.split('Examples:')[1]).toContain(`  farsight ${command} `);
    }
  }
});

test('a slow info writes each result as it goes, with its progress on standard error', async () => {
  const [good, bad] = [file('good.w3x', buildMap()), file('bad.w3x', '')];
  const events = [];
  let now = 0;
  onTestFinished(() => void vi.restoreAllMocks());
  vi.spyOn(Date, 'now').mockImplementation(() => now);
  vi.spyOn(process.stderr, 'write').mockImplementation((text) => events.push(/\d+ of .*/.exec(text)?.[0] ?? 'error'));
  vi.spyOn(process.stdout, 'write').mockImplementation((text, done) => {
    events.push(JSON.parse(text).ok);
    now += 1500;
    done();
  });
  expect(await info([good, good, bad], { json: true })).toBe(false);
  expect(events).toEqual([true, true, '2 of 3 maps done, 0 failed', false, 'error', '3 of 3 maps done, 1 failed']);
});
