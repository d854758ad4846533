import { pathKey } from '../archive.ts';

/** Classic archives, CASC storage, or an extracted folder in the Reforged or the classic layout. */
export type InstallationKind = 'mpq' | 'casc' | 'modules' | 'folder';

const MARKERS: [kind: InstallationKind, pattern: RegExp][] = [
  ['casc', /^(.*\\|)data\\data\\[\da-f]{10}\.idx$/],
  ['mpq', /^(.*\\|)war3x?\.mpq$/],
  ['modules', /^(.*\\|)war3\.w3mod\\/],
  ['folder', /^(.*?\\|)(?:terrainart\\.+|units\\.+\.(?:slk|mdx))$/],
];

const MAP_MEMBER = /^war3(?:map\.w3[ei]|campaign\.w3f)$/;

/** Where among some paths an installation lies. `root` is in the form of `pathKey`. */
export function findInstallation(paths: readonly string[]): { kind: InstallationKind; root: string } | undefined {
  const keys = paths.map(pathKey);
  for (const [kind, pattern] of MARKERS) {
    const roots = [...new Set(keys.flatMap((path) => pattern.exec(path)?.[1] ?? []))];
    const [root] = roots.toSorted((a, b) => a.length - b.length);
    if (root === undefined) continue;
    // A map folder may import files under the game's paths. A w3x2lni project keeps those beside its `map` folder.
    const homes = [root, root.replace(/(^|\\)resource\\(?:.*\\)?$/, '$1map\\')];
    const isMap = keys.some((path) =>
      homes.some((home) => path.startsWith(home) && MAP_MEMBER.test(path.slice(home.length))),
    );
    return isMap ? undefined : { kind, root };
  }
  return undefined;
}

/** Of HD art, portraits, icons and normal maps are never drawn. An ORM map holds the mask for team colour. */
const UNUSED_IN_HD = /_(?:normal|portrait)\.\w+$|\.w3mod\\(?:ui|replaceabletextures\\\w*buttons\w*)\\/;

/**
 * Whether a file of an installation can matter to what is drawn. Most of a full export cannot. A map's own members
 * pass too, because they tell a map folder from an export.
 */
export function isUsefulGameFile(path: string): boolean {
  const key = pathKey(path);
  if (/\\_(?:hd|de)\.w3mod\\/.test(key)) return /\.(?:md[lx]|blp|dds|tga|slk)$/.test(key) && !UNUSED_IN_HD.test(key);
  return /\.(?:md[lx]|blp|dds|tga|slk|txt|json|mpq|idx|info|w3[eif])$|(?:^|\\)data\\(?:data|config)\\/.test(key);
}
