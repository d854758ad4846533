import { defineConfig } from 'vitest/config';

/** The limits only end a hang; speed is measured by the benchmark. */
const patient = { testTimeout: 180_000, hookTimeout: 180_000 };

const onRealMaps = {
  globalSetup: 'tests/support/announce.js',
  // Vite's runner turns each use of an import into a call, which slows the heavy loops of these suites.
  experimental: { viteModuleRunner: false, nodeLoader: false },
  execArgv: ['--import', 'tsx'],
  // No module holds state, so the files can share loaded and optimised code.
  isolate: false,
  ...patient,
};

const inChromium = {
  globalSetup: 'tests/support/install-browser.ts',
  expect: { poll: { timeout: 60_000 } },
  ...patient,
};
/** These would take `npm test` past ten minutes on two cores with no GPU. */
const SLOW_FILES = [
  'access',
  'anywhere',
  'element',
  'frames',
  'gallery',
  'layout',
  'panel',
  'map-controls',
  'picture',
  'shaders',
  'state',
  'uses',
].map((name) => `tests/browser/${name}.test.ts`);

export default defineConfig({
  test: {
    maxWorkers: 2,
    projects: [
      {
        test: {
          name: 'unit',
          include: ['tests/unit/**/*.test.ts'],
          // Mocks need Vite's runner, but the ground painter takes twice as long in it, so Node loads that itself.
          server: { deps: { external: [/\/src\/art\/ground\//] } },
          execArgv: ['--import', 'tsx'],
          ...patient,
        },
      },
      { test: { name: 'maps', include: ['tests/maps/*.test.ts'], ...onRealMaps } },
      { test: { name: 'maps-slow', include: ['tests/maps/slow/*.test.ts'], ...onRealMaps } },
      { test: { name: 'browser', include: ['tests/browser/**/*.test.ts'], exclude: SLOW_FILES, ...inChromium } },
      { test: { name: 'browser-slow', include: SLOW_FILES, ...inChromium } },
      {
        test: {
          name: 'engines',
          include: ['tests/engines/**/*.test.ts'],
          expect: { poll: { timeout: 60_000, interval: 100 } },
          ...patient,
        },
      },
      { test: { name: 'package', include: ['tests/package/**/*.test.ts'], ...patient, hookTimeout: 900_000 } },
    ],
  },
});
