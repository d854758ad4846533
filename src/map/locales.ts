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

interface Localised {
  path: string;
  languageId?: number;
}

function find(archive: Archive, name: string, locale: string): Localised | undefined {
  const path = localeFolder(locale) + name;
  if (archive.has(path)) return { path };
  const languageId = LANGUAGE_IDS[locale];
  return archive.locales(name).includes(languageId) ? { path: name, languageId } : undefined;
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
