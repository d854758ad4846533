import type { Archive } from '../archive/archive.ts';

/** The game's languages, with the Windows language id that an MPQ stores each under. */
const LANGUAGE_IDS: Record<string, number> = {
  enUS: 0x409,
  enGB: 0x809,
  deDE: 0x407,
  esES: 0x40a,
  esMX: 0x80a,
  frFR: 0x40c,
  itIT: 0x410,
  csCZ: 0x405,
  plPL: 0x415,
  ptBR: 0x416,
  ruRU: 0x419,
  jaJP: 0x411,
  koKR: 0x412,
  thTH: 0x41e,
  zhCN: 0x804,
  zhTW: 0x404,
};

export const LOCALES: readonly string[] = Object.keys(LANGUAGE_IDS);

export const localeFolder = (locale: string): string => `_Locales\\${locale}.w3mod\\`;

/** The folders that the game lays over a map's root in its other graphics modes, weakest first. */
export const MODE_FOLDERS: readonly string[] = ['_Teen.w3mod\\', '_DE.w3mod\\', '_HD.w3mod\\'];

export const isModeFolder = (path: string): boolean => MODE_FOLDERS.some((folder) => path.startsWith(folder));

interface Localised {
  locale: string;
  path: string;
  languageId?: number;
}

function find(archive: Archive, name: string, locale: string): Localised | undefined {
  const path = localeFolder(locale) + name;
  if (archive.has(path)) return { locale, path };
  const languageId = LANGUAGE_IDS[locale];
  return archive.locales(name).includes(languageId) ? { locale, path: name, languageId } : undefined;
}

export function localesOf(archive: Archive, name: string): string[] {
  return LOCALES.filter((locale) => find(archive, name, locale));
}

/** The translation to lay over a member: the one asked for or, where the member exists only translated, the first. */
export function localisedMember(archive: Archive, name: string, locale?: string): Localised | undefined {
  const asked = locale === undefined ? undefined : find(archive, name, locale);
  if (asked || archive.has(name)) return asked;
  const [first] = localesOf(archive, name);
  return first ? find(archive, name, first) : undefined;
}

/** Says that a member has no such translation; undefined if it has. */
export function lackOfLocale(archive: Archive, name: string, locale: string | undefined): string | undefined {
  if (locale === undefined || find(archive, name, locale)) return undefined;
  const present = localesOf(archive, name);
  const others = present.length > 0 ? `only ${present.join(', ')}` : 'nor any other';
  return `There is no ${locale} translation, ${others}, so the default text is used`;
}
