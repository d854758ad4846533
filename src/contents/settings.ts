import type { Picture } from '../formats/image/picture.ts';
import { entriesOf } from '../formats/ini.ts';
import { readLniEntries } from '../formats/lni/text-tables.ts';
import { resolveString } from '../formats/wts.ts';
import type { Members } from '../map/members.ts';
import { readMapPicture } from '../map/minimap.ts';
import { TEXT_TABLE } from '../map/project-tables.ts';
import { constantName } from './objects.ts';
import type { Sheet } from './sheet.ts';

export interface MapSettings {
  sheets: Sheet[];
  preview: Picture | null;
  signature: string;
}

const FILES = {
  'war3mapMisc.txt': 'Gameplay constants',
  'war3mapSkin.txt': 'Game interface',
  'war3mapExtra.txt': 'Extra settings',
  'war3mapPostProcessing.txt': 'Post-processing',
};

export function readSettings(members: Members): MapSettings {
  const { archive, strings } = members;
  const files = archive.isProject ? { ...FILES, [TEXT_TABLE]: 'Other text tables' } : FILES;
  const sheets = Object.entries(files).map(([member, title]) => {
    const rows = (members.read(member, member === TEXT_TABLE ? readLniEntries : entriesOf) ?? []).map(
      ([section, key, value]) => [constantName(key) ?? key, resolveString(value, strings), `${section}.${key}`],
    );
    return { title, columns: ['Setting', 'Value', 'Key'], rows };
  });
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
