import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { ROOT, scratch } from '../support/cli.ts';
import { commitAll, run } from '../support/npm.ts';

const file = scratch();

// A stand-in with the real `prepare` script and a build that takes no time.
test('a global install from git builds once and leaves a working command with its dependencies', async () => {
  const log = file('builds.txt', '');
  const { prepare } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')).scripts;
  const scripts = { prepare, build: 'node build.js' };
  const manifest = { name: 'stand-in', version: '1.0.0', type: 'module', bin: 'cli.js', files: ['cli.js'], scripts };
  const source = dirname(file('source/package.json', JSON.stringify(manifest)));
  file(
    'source/package-lock.json',
    JSON.stringify({ packages: { '': {}, 'node_modules/needed': {}, 'node_modules/tool': { dev: true } } }),
  );
  file('source/node_modules/needed/index.js', 'module.exports = "works";');
  file('source/scripts/install.js', readFileSync(join(ROOT, 'scripts/install.js')));
  file(
    'source/build.js',
    `import { appendFileSync, writeFileSync } from 'node:fs';
    appendFileSync(${JSON.stringify(log)}, 'built');
    writeFileSync('cli.js', '#!/usr/bin/env node\\nimport word from "needed"; console.log(word)');`,
  );
  await commitAll(source);

  await run(source, 'npm', 'install', '--global', '--prefix', file('prefix'), `git+${pathToFileURL(source)}`);
  expect([await run(source, file('prefix/bin/stand-in')), readFileSync(log, 'utf8')]).toEqual(['works\n', 'built']);
});
