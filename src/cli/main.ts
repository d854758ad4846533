#!/usr/bin/env node
import { Argument, Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { isMainThread } from 'node:worker_threads';
import { messageOf } from '../errors.ts';
import manifest from '../../package.json' with { type: 'json' };
import { ON_FOOT } from '../analysis/travel.ts';
import { PART_NAMES } from '../export/part-names.ts';
import {
  DEFAULT_PICTURE_LAYERS,
  DEFAULT_PICTURE_SIZE,
  MAX_PICTURE_SIZE,
  PICTURE_LAYERS,
  type PictureLayer,
} from '../export/picture-options.ts';
import { CODE_PAGES } from '../formats/text/code-pages.ts';
import { LOCALES } from '../map/locales.ts';
import { KIND_NAMES } from '../objects/card-words.ts';
import type { DiffOptions } from './diff.ts';
import type { ExportOptions } from './export.ts';
import type { GalleryOptions } from './gallery/gallery.ts';
import type { Shard } from './gallery/layout.ts';
import { examplesOf, OVERVIEW } from './help.ts';
import type { MapOptions } from './load.ts';
import { complain, print, safe } from './terminal.ts';

const UNREADABLE = 1;
const WRONG_USAGE = 2;
const TROUBLE = 2;
const SITE = fileURLToPath(new URL('../dist', import.meta.url));

/** A command's code is loaded when it is called, so that each starts quickly. */
const lazily =
  <Given extends unknown[]>(load: () => Promise<(...given: Given) => unknown>) =>
  async (...given: Given): Promise<void> =>
    void (await (
      await load()
    )(...given));

const wholeNumber =
  (low: number, high: number) =>
  (text: string): number => {
    if (/^\d+$/.test(text) && Number(text) >= low && Number(text) <= high) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from ${low} to ${high}.`);
  };

function layerList(text: string): PictureLayer[] {
  const names = text.split(',').map((name) => name.trim().toLowerCase());
  return names
    .filter((name) => name !== '' && name !== 'none')
    .map((name) => {
      const layer = PICTURE_LAYERS.find((known) => known === name);
      if (layer) return layer;
      throw new InvalidArgumentError(`There is no layer named ${name}. Choose from ${PICTURE_LAYERS.join(', ')}.`);
    });
}

function shardOf(text: string): Shard {
  const [part, parts] = /^(\d{1,4})\/(\d{1,4})$/.exec(text)?.slice(1).map(Number) ?? [0, 0];
  if (part >= 1 && part <= parts) return [part, parts];
  throw new InvalidArgumentError('It must be a part and the number of parts, such as 2/5.');
}

function siteAddress(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url && /^https?:$/.test(url.protocol)) return url.origin + url.pathname.replace(/\/?$/, '/');
  throw new InvalidArgumentError('It must be a whole address, such as https://example.org/maps/.');
}

function mapCommand(program: Command, name: string, description: string): Command {
  return program
    .command(name)
    .description(description)
    .addHelpText('after', examplesOf(name))
    .option('--map <number>', 'which map of a campaign or zip, from 1', wholeNumber(1, 10_000))
    .addOption(new Option('--encoding <name>', 'override the detected text encoding').choices(['utf-8', ...CODE_PAGES]))
    .addOption(new Option('--locale <code>', 'use a translation inside the map').choices(LOCALES));
}

function addViewer(program: Command): void {
  program
    .argument('[MAP]', 'the map to open in the viewer, or a folder or zip of maps to browse')
    .option('--port <number>', 'the port to serve the viewer on', wholeNumber(0, 65_535))
    .option('--no-open', 'print the address without opening a browser')
    .action(async (map: string | undefined, options: { port?: number; open: boolean }) => {
      if (map && /^\w+$/.test(map) && !existsSync(map)) program.error(`error: '${map}' is neither a command nor a map`);
      const { serve, subjectAt } = await import('./serve.ts');
      const { url } = await serve({ site: SITE, ...(map && subjectAt(map)), port: options.port });
      await print([url]);
      complain('the viewer is running; press Ctrl+C to stop it');
      if (!options.open) return;
      const cannotOpen = (): void => complain('no browser could be started; open the address yourself');
      await import('open')
        .then(({ default: open }) => open(url))
        .then((child) => child.on('error', cannotOpen), cannotOpen);
    });
}

function addMapCommands(program: Command): void {
  mapCommand(program, 'info', 'summarise maps')
    .argument('<MAP...>')
    .option('--json', 'one line of JSON a map')
    .action(async (files: string[], options: MapOptions) => {
      const { info } = await import('./info.ts');
      if (!(await info(files, options))) process.exitCode = UNREADABLE;
    });

  mapCommand(program, 'ls', 'list the members')
    .argument('<MAP>')
    .option('-l, --long', 'with real and stored sizes')
    .action(lazily(async () => (await import('./members.ts')).ls));

  mapCommand(program, 'cat', 'write one member’s bytes to standard output')
    .argument('<MAP>')
    .argument('<MEMBER>')
    .action(lazily(async () => (await import('./members.ts')).cat));

  mapCommand(program, 'dump', 'print one part as JSON')
    .argument('<MAP>')
    .addArgument(new Argument('<PART>').choices(PART_NAMES))
    .action(lazily(async () => (await import('./dump.ts')).dump));

  mapCommand(program, 'show', 'one type of unit, item, ability or other object, as the game would have it')
    .argument('<MAP>')
    .argument('<ID>', 'the type’s id, or its name')
    .option('--json', 'as JSON')
    .option('--fields', 'with every field and where its value comes from')
    .addOption(
      new Option('--kind <kind>', 'for an id or name that several kinds have').choices(Object.values(KIND_NAMES)),
    )
    .action(lazily(async () => (await import('./show.ts')).show));

  mapCommand(program, 'analyze', 'the melee report, creep camps with their drops, and walking distances')
    .argument('<MAP>')
    .option('--json', 'as JSON')
    .addOption(new Option('--csv', 'the melee report as CSV').conflicts(['json', 'campsCsv']))
    .addOption(new Option('--camps-csv', 'the creeps and their drops as CSV').conflicts('json'))
    .option('--width <cells>', 'the unit’s width in pathing cells', wholeNumber(1, 4), ON_FOOT.width)
    .option('--felled', 'with all trees cut down')
    .option('--flying', 'through the air')
    .option('--waygates', 'through waygates too')
    .action(lazily(async () => (await import('./analyze.ts')).analyze));

  mapCommand(program, 'diff', 'what changed between two versions; exits 0 same, 1 different, 2 trouble')
    .argument('<OLD>')
    .argument('<NEW>')
    .option('--json', 'as JSON')
    .addOption(new Option('--markdown', 'the change log as Markdown').conflicts('json'))
    .addOption(new Option('--script', 'only the script, line by line').conflicts(['json', 'markdown']))
    .option('--all', 'list every change, however many')
    .action(async (before: string, after: string, options: DiffOptions) => {
      try {
        const { diff } = await import('./diff.ts');
        process.exitCode = Number(!(await diff(before, after, options)));
      } catch (error) {
        complain(messageOf(error));
        process.exitCode = TROUBLE;
      }
    });

  mapCommand(program, 'check', 'what is wrong with a map; exits 0 with no error, 1 with any, 2 trouble')
    .argument('<MAP>')
    .option('--json', 'as JSON')
    .option('--all', 'list every finding, however many')
    .action(async (path: string, options: MapOptions) => {
      try {
        process.exitCode = Number(!(await (await import('./check.ts')).check(path, options)));
      } catch (error) {
        complain(messageOf(error));
        process.exitCode = TROUBLE;
      }
    });

  mapCommand(program, 'export', 'write a top-down picture, a heightmap or a 3D model')
    .argument('<MAP>')
    .option('--png <file>', 'the whole map from above')
    .option('--heightmap <file>', 'a 16-bit greyscale PNG, one pixel a tilepoint')
    .option('--glb <file>', 'a binary glTF with terrain and objects')
    .option(
      '--size <pixels>',
      `the picture’s longer side, up to ${MAX_PICTURE_SIZE} (default: ${DEFAULT_PICTURE_SIZE})`,
      wholeNumber(1, MAX_PICTURE_SIZE),
    )
    .option(
      '--layers <list>',
      `what the picture shows: none, or any of ${PICTURE_LAYERS.join(', ')} (default: ${DEFAULT_PICTURE_LAYERS.join()})`,
      layerList,
    )
    .option('--playable', 'crop the picture to the playable area')
    .action(async (path: string, options: ExportOptions) => {
      const { exportMap, exportMistake } = await import('./export.ts');
      const mistake = exportMistake(path, options);
      if (mistake) program.error(`error: ${safe(mistake)}`);
      await exportMap(path, options);
    });
}

function addGallery(program: Command): void {
  program
    .command('gallery')
    .description('write a folder of maps as a static site, or bring one up to date')
    .addHelpText('after', examplesOf('gallery'))
    .argument('<FOLDER...>', 'a folder or zip of maps; with --merge, the parts')
    .requiredOption('--out <SITE>', 'the folder to write to')
    .option('--title <text>', 'the site’s name (default: the folder’s)')
    .option('--url <address>', 'where the site will be, for link previews and a sitemap', siteAddress)
    .option('--shard <part/parts>', 'only one part of the maps, such as 2/5', shardOf)
    .addOption(new Option('--merge', 'join the parts that --shard wrote').conflicts('shard'))
    .option('--jobs <number>', 'how many maps to read at once (default: one a core)', wholeNumber(1, 1024))
    .option('--timeout <seconds>', 'give a map up after this long', wholeNumber(1, 86_400), 120)
    .action(async (folders: string[], options: GalleryOptions) => {
      const { gallery, placeMistake } = await import('./gallery/gallery.ts');
      const mistake = placeMistake(folders, options);
      if (mistake) program.error(`error: ${safe(mistake)}`);
      if (!(await gallery(folders, options, { site: SITE, script: new URL(import.meta.url) })))
        process.exitCode = UNREADABLE;
    });
}

function createProgram(): Command {
  const program = new Command('farsight')
    .description('Views and reads Warcraft III maps. MAP is an archive, a campaign, a zip or a map folder.')
    .version(manifest.version)
    .exitOverride()
    .enablePositionalOptions()
    .showHelpAfterError('(see farsight --help)')
    .addHelpText('after', OVERVIEW);
  addViewer(program);
  addMapCommands(program);
  addGallery(program);
  return program;
}

async function run(): Promise<void> {
  // A reader such as `head` may close the pipe early.
  process.stdout.on('error', () => process.exit());

  try {
    await createProgram().parseAsync();
  } catch (error) {
    if (!(error instanceof CommanderError)) complain(messageOf(error));
    process.exitCode = error instanceof CommanderError ? error.exitCode && WRONG_USAGE : UNREADABLE;
  }
}

// The gallery's threads run this same script.
if (isMainThread) void run();
else void import('./gallery/thread.ts').then(({ serveJobs }) => serveJobs());
