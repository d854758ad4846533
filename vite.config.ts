import react from '@vitejs/plugin-react';
import { defineConfig, type UserConfig } from 'vite';

/** The static site, which works under any sub-path. */
const site: UserConfig = {
  base: './',
  plugins: [react()],
  worker: { format: 'es' },
  build: { chunkSizeWarningLimit: 1200 },
};

/** The library, built for no platform in particular, with its dependencies built in. */
const library: UserConfig = {
  publicDir: false,
  build: { outDir: 'lib', minify: false, lib: { entry: 'src/index.ts', formats: ['es'], fileName: 'index' } },
};

/** The command. `open` stays outside, because it runs a script that lies beside its files. */
const cli: UserConfig = {
  publicDir: false,
  ssr: { noExternal: true, external: ['open'] },
  build: {
    ssr: true,
    outDir: 'lib',
    emptyOutDir: false,
    target: 'node20',
    rolldownOptions: { input: { cli: 'src/cli/main.ts' }, output: { chunkFileNames: 'cli/[name]-[hash].js' } },
  },
};

export default defineConfig(({ mode }) => ({ library, cli })[mode] ?? site);
