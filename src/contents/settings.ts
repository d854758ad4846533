import type { Picture } from '../formats/image/picture.ts';
import type { Members } from '../map/members.ts';
import { readMapPicture } from '../map/minimap.ts';
import { readSettingsFile, SETTINGS_FILES, type Setting } from '../map/settings-files.ts';
import { constantName } from './field-names.ts';
import type { Sheet } from './sheet.ts';

export interface MapSettings {
  sheets: Sheet[];
  preview: Picture | null;
  signature: string;
}

/** A key that the editor has no name for is told apart by its section. */
function labelled(settings: Setting[], areConstants: boolean): string[][] {
  const named = settings.map(({ section, key }) => (areConstants && constantName(section, key)) || key);
  const sections = new Map<string, Set<string>>();
  named.forEach((name, i) => sections.set(name, (sections.get(name) ?? new Set<string>()).add(settings[i].section)));
  return settings.map(({ section, key, value }, i) => {
    const isOfObject = named[i] === key && areConstants && section.toLowerCase() !== 'misc';
    const needsSection = section !== '' && (isOfObject || sections.get(named[i])!.size > 1);
    return [needsSection ? `${key} (${section})` : named[i], value, `${section}.${key}`];
  });
}

export function readSettings(members: Members): MapSettings {
  const { archive } = members;
  const sheets = Object.entries(SETTINGS_FILES).map(([member, title]) => ({
    title,
    columns: ['Setting', 'Value', 'Key'],
    rows: labelled(readSettingsFile(members, member), member === 'war3mapMisc.txt'),
  }));
  const signatures = [
    archive.hasSignatureFooter && 'a strong signature after the archive',
    archive.has('(signature)') && 'a weak signature inside the archive',
  ];
  const found = signatures.filter(Boolean).join(' and ');
  return {
    sheets,
    preview: readMapPicture(archive, 'war3mapPreview', members.warnings),
    signature: found ? `The map has ${found}. Farsight does not verify it.` : 'The map is not signed.',
  };
}
