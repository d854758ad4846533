import { messageOf } from '../errors.ts';
import { listMembers } from '../contents/member-names.ts';
import { lackOfLocale, localisedMember } from '../map/locales.ts';
import { loadArchive, type MapOptions } from './load.ts';
import { complain, print, table, write } from './terminal.ts';

export function ls(path: string, options: MapOptions & { long?: boolean }): Promise<void> {
  const members = listMembers(loadArchive(path, options), options);
  return print(
    options.long
      ? table(members.map(({ size, storedSize, name }) => [size, storedSize, name]))
      : members.map(({ name }) => name),
  );
}

export function cat(path: string, member: string, options: MapOptions): Promise<void> {
  const archive = loadArchive(path, options);
  const translated = options.locale === undefined ? undefined : localisedMember(archive, member, options.locale);
  let bytes: Uint8Array | undefined;
  try {
    bytes = archive.read(translated?.path ?? member, translated?.languageId);
  } catch (cause) {
    throw new Error(`${path}: ${member} could not be read: ${messageOf(cause)}`, { cause });
  }
  if (!bytes) throw new Error(`${path} has no member named ${member}`);
  const lack = lackOfLocale(archive, member, options.locale);
  if (lack) complain(`warning: ${path}: ${member}: ${lack}`);
  return write(bytes);
}
