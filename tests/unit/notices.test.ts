import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build } from 'vite';
import { expect, test } from 'vitest';
import { collectPackages, noticesOf } from '../../scripts/notices.ts';
import { ROOT, scratch } from '../support/cli.ts';

const write = scratch();
const read = (...path) => readFileSync(join(ROOT, ...path), 'utf8');
const NOTICES = read('dist/third-party-notices.txt');
const sections = NOTICES.split(/^={80}\n(?=.+\n={80}$)/m);
const sectionOf = (name) => sections.find((text) => text.startsWith(`${name} `));

test.each([
  [
    'the page',
    ['react', 'react-dom', 'three', 'zustand', '@react-three/fiber', '@codemirror/view', '@codemirror/merge'],
  ],
  ['the workers', ['fflate', 'fast-png', '@gltf-transform/core']],
  ['the service worker', ['workbox-core', 'workbox-precaching']],
  ['the command', ['commander', 'sirv']],
  ['the bundler', ['vite', 'rolldown']],
])('packages from %s have their version, licence and its text', (_, names) => {
  for (const name of names) {
    const { version, license } = JSON.parse(read('node_modules', name, 'package.json'));
    expect(sectionOf(name), name).toContain(`${name} ${version} (${license})\n`);
    expect(sectionOf(name), name).toMatch(/Permission is hereby granted[^]*DEALINGS\s+IN\s+THE\s+SOFTWARE/);
  }
});

test('a package that only points to the Apache licence brings the whole of it', () => {
  expect(sectionOf('idb-keyval')).toContain('Apache License, Version 2.0');
  expect(sections.at(-1)).toMatch(/Version 2\.0, January 2004[^]*4\. Redistribution[^]*END OF TERMS AND CONDITIONS/);
});

test('the line differ has its BSD licence', () => {
  expect(sectionOf('diff')).toMatch(/\(BSD-3-Clause\)[^]*Redistribution and use/);
});

test('the reconciler inside react-three-fiber has React’s notice', () => {
  expect(sectionOf('@react-three/fiber')).toMatch(/react-reconciler\.production\.js\s+Copyright \(c\) Meta/);
});

test('tools that are not bundled and paths of the building machine are absent', () => {
  expect(['vitest', 'typescript', 'playwright-core', 'workbox-build', 'open'].filter(sectionOf)).toEqual([]);
  expect([ROOT, 'node_modules'].filter((path) => NOTICES.includes(path))).toEqual([]);
});

test('the library carries the same file', () => {
  expect(read('lib/third-party-notices.txt')).toBe(NOTICES);
});

test('a package in an inline worker is found, and is refused until it has a licence text', async () => {
  write('node_modules/bare/package.json', '{ "name": "bare", "version": "1.2.3", "license": "MIT" }');
  write('node_modules/bare/index.js', 'postMessage(1);');
  write('worker.js', 'import "bare";');
  const entry = write('main.js', 'export { default } from "./worker.js?worker&inline";');
  const bundled = new Map();
  await build({
    root: dirname(entry),
    logLevel: 'silent',
    plugins: [collectPackages(bundled)],
    worker: { plugins: () => [collectPackages(bundled)] },
    build: { write: false, lib: { entry, formats: ['es'], fileName: 'main' } },
  });
  expect(() => noticesOf(bundled)).toThrow('bare is bundled, but no licence text was found');
  write('node_modules/bare/LICENSE', 'Do as you please.');
  expect(noticesOf(bundled)).toMatch(/bare 1\.2\.3 \(MIT\)\n=+\n\nDo as you please\./);
});
