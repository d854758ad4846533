import { decoding, ReadError, unlessDamaged } from '../../errors.ts';
import { bytesSource, pathKey, type ByteSource, type FileStore } from '../archive.ts';
import { Casc } from '../casc/casc.ts';
import { MODE_LAYERS, modeFolder, type Edition } from '../edition.ts';
import { openFolder, type FolderFile } from '../folder.ts';
import { openMpq } from '../mpq/mpq.ts';
import { under, withoutExtension, type Layer } from '../stack.ts';
import { extractedFolderOf } from './extracted-folder.ts';
import { findInstallation, type InstallationKind } from './recognise.ts';

export interface Installation {
  kind: InstallationKind;
  /** Strongest first, for a map of that tileset. */
  layers(tileset: string, edition?: Edition): Layer[];
  aliases: Map<string, string>;
}

const MPQ_ORDER = ['war3patch', 'war3xlocal', 'war3x', 'war3local', 'war3', 'deprecated'].map((name) => `${name}.mpq`);
const LANGUAGES = 'enus engb dede frfr eses esmx itit ptbr plpl ruru kokr zhcn zhtw'.split(' ');
export const ALIASES_FILE = 'filealiases.json';
const STRING_OR_COMMENT = /("(?:[^"\\\n]|\\.)*"?)|\/\/.*/g;
const MOD_ROOT = 'war3.w3mod\\';

const ART_FILE = /\.(?:md[lx]|dds|blp|tga)$/i;

const layer = (store: FileStore, tileset?: string): Layer => ({ store, origin: 'game', tileset });

/** Opens a picked folder as the game's files. Throws, saying so, if it is no installation. */
export function openInstallation(picked: readonly FolderFile[]): Installation {
  const found = findInstallation(picked.map(({ path }) => path));
  if (!found) {
    throw new ReadError(
      'This folder is no Warcraft III installation: it has no War3.mpq, no Data folder with game storage, and no extracted Units or TerrainArt folder',
    );
  }
  const { kind, root } = found;
  const files = picked
    .map(({ path, source }) => ({ path: pathKey(path), source }))
    .filter(({ path }) => path.startsWith(root));
  const byPath = new Map(files.map(({ path, source }) => [path.slice(root.length), source]));
  if (kind === 'mpq') return classic(kind, archivesOf(byPath));
  const store =
    kind === 'casc' ? new Casc(byPath) : openFolder([...byPath].map(([path, source]) => ({ path, source })));

  const isModular =
    kind === 'casc'
      ? store.has(`${MOD_ROOT}units\\unitdata.slk`) || !store.has('war3.mpq\\units\\unitdata.slk')
      : kind === 'modules';
  if (isModular) return modular(kind, under(store, MOD_ROOT));
  const prefixes =
    kind === 'casc'
      ? [...LANGUAGES.map((language) => `${language}-war3local.mpq\\`), 'war3.mpq\\', 'deprecated.mpq\\']
      : [''];
  return classic(
    kind,
    prefixes.map((prefix) => under(store, prefix)),
  );
}

/**
 * Files in the classic layout, with each tileset's own under a folder such as `L.mpq`. The copy may be partial, so
 * what it has of HD art for an HD map says nothing of whether there is a classic form, and is kept from other maps.
 */
export function openExtracted(store: FileStore): Installation {
  const layers = (tileset: string, edition?: Edition): Layer[] => {
    const inMode = (mode: Layer['mode'], isFallback: boolean): Layer[] =>
      [tileset, undefined].map((own) =>
        layer(under(store, extractedFolderOf({ mode, isFallback, tileset: own })), own),
      );
    return withModes(edition, classic('folder', [store]).layers(tileset, edition), (mode, isFallback) => [
      ...(isFallback ? [] : inMode(mode, false)),
      ...inMode(mode, true),
    ]);
  };
  return { kind: 'folder', layers, aliases: readAliases(store) };
}

/** Lays the art of the edition's graphics mode over the classic layers, and that of the other modes under them. */
function withModes(
  edition: Edition | undefined,
  classicLayers: Layer[],
  layersOf: (mode: 'hd' | 'de', isFallback: boolean) => Layer[],
): Layer[] {
  const { own, others } = MODE_LAYERS[edition?.mode ?? 'sd'];
  // Looking for a table that does not exist must not cost the opening of the HD directories.
  const artOf = (store: FileStore): FileStore => ({
    has: (path) => ART_FILE.test(path) && store.has(path),
    read: (path) => store.read(path),
  });
  return [
    ...own.flatMap((mode) => layersOf(mode, false).map((found) => ({ ...found, mode }))),
    ...classicLayers,
    ...others.flatMap((mode) =>
      layersOf(mode, true).map((found) => ({ ...found, store: artOf(found.store), mode, isFallback: true })),
    ),
  ];
}

function archiveOrNothing(open: () => ByteSource | undefined): FileStore | undefined {
  // The archive reader's own messages speak of a map.
  return unlessDamaged(() => {
    const source = open();
    return source && openMpq(source);
  });
}

function archivesOf(files: ReadonlyMap<string, ByteSource>): FileStore[] {
  return MPQ_ORDER.filter((name) => files.has(name)).map((name) => {
    const archive = archiveOrNothing(() => files.get(name));
    if (!archive) throw new ReadError(`Its ${name} is damaged or cannot be read`);
    return archive;
  });
}

/** A tileset's files are an archive inside the others, or a folder of that name in an export. */
function classic(kind: InstallationKind, stores: FileStore[]): Installation {
  const layers = (tileset: string, { dataSet }: Edition = { mode: 'sd' }): Layer[] => [
    ...(dataSet ? stores.map((store) => ({ ...layer(under(store, `${dataSet}\\`)), dataSet })) : []),
    ...stores.map((store) => {
      const nested = archiveOrNothing(() => {
        const bytes = store.read(`${tileset}.mpq`);
        return bytes && bytesSource(bytes);
      });
      return layer(nested ?? under(store, `${tileset}.mpq\\`), tileset);
    }),
    ...stores.map((store) => layer(store)),
  ];
  return { kind, layers, aliases: new Map() };
}

function modular(kind: InstallationKind, base: FileStore): Installation {
  // Every language is listed, but few are installed.
  const locale = LANGUAGES.map((language) => `_locales\\${language}.w3mod\\`).find(
    (folder) => base.has(`${folder}ui\\worldeditstrings.txt`) || base.has(`${folder}units\\humanunitstrings.txt`),
  );
  const layers = (tileset: string, edition?: Edition): Layer[] => {
    const layersOf = (root: FileStore): Layer[] => [
      layer(under(root, `_tilesets\\${tileset}.w3mod\\`), tileset),
      ...(locale ? [layer(under(root, locale))] : []),
      layer(root),
    ];
    const classicLayers = [...layersOf(base), layer(under(base, '_deprecated.w3mod\\'))];
    return withModes(edition, classicLayers, (mode) => layersOf(under(base, modeFolder(mode))));
  };
  return { kind, layers, aliases: readAliases(base) };
}

function readAliases(base: FileStore): Map<string, string> {
  // Aliases are a last resort, and most installations do without.
  const entries = unlessDamaged(() => {
    const text = new TextDecoder().decode(base.read(ALIASES_FILE)).replaceAll(STRING_OR_COMMENT, '$1');
    return decoding('it is not JSON', (): unknown => JSON.parse(text));
  });
  const keyOf = (path: unknown): string => pathKey(withoutExtension(String(path)));
  const list = (Array.isArray(entries) ? entries : []) as ({ src: unknown; dest: unknown } | null)[];
  return new Map(list.map((entry) => [keyOf(entry?.src), keyOf(entry?.dest)]));
}
