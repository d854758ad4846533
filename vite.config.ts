import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin, type UserConfig } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';

/** Other sites may only be read from, which `?map=` needs. */
const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "worker-src 'self'",
  "manifest-src 'self'",
  "img-src 'self' blob:",
  'media-src blob:',
  "connect-src 'self' https: http:",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** Only in the built site: the development server injects inline scripts and styles. */
const securityPolicy: Plugin = {
  name: 'security-policy',
  apply: 'build',
  transformIndexHtml: (html) =>
    html.replace('<meta name="viewport"', `<meta http-equiv="Content-Security-Policy" content="${POLICY}" />\n    $&`),
};

/** Every material of ours is raw GLSL, but three's renderer refers to the source of all its own, which is 20 kB gzipped. */
const withoutStockShaders: Plugin = {
  name: 'without-stock-shaders',
  apply: 'build',
  transform: {
    filter: { id: /three\.module\.js$/ },
    handler: (code) => ({ code: code.replaceAll(/^((?:var|const) [\w$]+ = )".*\\n.*";$/gm, '$1"";'), map: null }),
  },
};

/** A shader is a string to the minifier, so its comments and indentation would be downloaded. */
const leanShaders: Plugin = {
  name: 'lean-shaders',
  apply: 'build',
  load: {
    filter: { id: /\.glsl\?raw$/ },
    order: 'pre',
    handler(id) {
      const source = readFileSync(id.replace(/\?raw$/, ''), 'utf8');
      return `export default ${JSON.stringify(source.replaceAll(/^ *(?:\/\/.*\n)?/gm, ''))}`;
    },
  },
};

const offline = VitePWA({
  injectRegister: false,
  includeManifestIcons: false,
  manifest: {
    name: 'Farsight: Warcraft III map viewer',
    short_name: 'Farsight',
    description: 'Open any Warcraft III map in 3D. Nothing is uploaded.',
    theme_color: '#14181e',
    background_color: '#14181e',
    icons: [192, 512].map((side) => ({ src: `icon-${side}.png`, sizes: `${side}x${side}`, type: 'image/png' })),
    file_handlers: [{ action: './', accept: { 'application/x-warcraft3-map': ['.w3x', '.w3m', '.w3n'] } }],
  },
  // A new version waits until the old one's tabs are closed, because they may still load parts of their own.
  workbox: {
    globPatterns: ['**/*.{html,js,css,svg,png,w3x}'],
    ignoreURLParametersMatching: [/./],
    navigateFallback: null,
    clientsClaim: true,
    inlineWorkboxRuntime: true,
  },
});

/** Loading these does nothing but define things, so a chunk that uses none of a module's exports can leave it out. */
const pureModules: Plugin = {
  name: 'pure-modules',
  apply: 'build',
  transform: {
    filter: { id: /\/src\/(?:analysis|archive|art|catalog|formats|map|math|scene-data|terrain)\/.*\.ts$/ },
    handler: () => ({ moduleSideEffects: false }),
  },
};

/** The static site, which works under any sub-path. */
const site: UserConfig = {
  base: './',
  plugins: [react(), withoutStockShaders, leanShaders, pureModules, securityPolicy, offline],
  worker: { format: 'es' },
  build: { chunkSizeWarningLimit: 1200 },
};

const ELEMENT_EXTRAS = fileURLToPath(new URL('src/page/element/worker-extras.ts', import.meta.url));

/** `<farsight-map>`, beside the site. Its chunks import nothing from outside, so that any bundler can take them. */
const element: UserConfig = {
  publicDir: false,
  plugins: [react(), withoutStockShaders, leanShaders, pureModules],
  define: { 'process.env.NODE_ENV': '"production"' },
  resolve: { alias: [{ find: /^\.\/extras\.ts$/, replacement: ELEMENT_EXTRAS }] },
  worker: { format: 'iife', rolldownOptions: { output: { codeSplitting: false } } },
  build: {
    emptyOutDir: false,
    lib: { entry: 'src/page/element/index.ts', formats: ['es'], fileName: 'element' },
    rolldownOptions: { output: { chunkFileNames: 'element/[name]-[hash].js', minify: true } },
  },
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

export default defineConfig(({ mode }) => ({ element, library, cli })[mode] ?? site);
