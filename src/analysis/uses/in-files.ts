import { problemOf } from '../../errors.ts';
import type { FileEntry } from '../../contents/files.ts';
import { readModel } from '../../formats/model/read-model.ts';
import { readSlk } from '../../formats/slk.ts';
import { readText } from '../../formats/text/lines.ts';
import type { Members } from '../../map/members.ts';
import { readSettingsFile, SETTINGS_FILES } from '../../map/settings-files.ts';
import { familyOf, FILE_ENDINGS, hasEnding, MAX_PATH, plainPath } from './file-keys.ts';
import { readCode } from './in-code.ts';
import type { Mentions } from './mentions.ts';
import type { Use } from './use.ts';

const MAX_READ_BYTES = 64 << 20;
const PATH_END = new RegExp(`\\.(?:${FILE_ENDINGS.join('|')})(?=[\\0"])`, 'gi');
/** Members whose references are read by what knows their meaning, or that list files without using them. */
const READ_ELSEWHERE = /^(?:\(|(?:scripts\\)?war3(?:map|campaign)\.|table[\\/]imp\.ini)|war3map\.wts$/i;

const OBJECT_FILES =
  /^(?:war3(?:map|campaign)(?:skin)?\.w3[utbdahq]|(?:units|doodads)\\\w+\.(?:slk|txt)|table\\(?!imp|misc|w3i)\w+\.ini)$/;

const fileUse = ({ name, label }: FileEntry, detail: string): Use => ({
  kind: 'file',
  name: label,
  detail,
  place: { kind: 'file', name },
});

/** A model's attachments, emitters and face files have paths too, in parts that are not read for drawing. */
function pathsInModel(bytes: Uint8Array, members: Members): string[] {
  // One character a byte, so that a match's index is an offset.
  return Array.from(new TextDecoder('latin1').decode(bytes).matchAll(PATH_END), ({ index, 0: ending }) => {
    let start = index;
    while (index - start < MAX_PATH && bytes[start - 1] >= 0x20 && bytes[start - 1] !== 0x22) start--;
    return members.text.decode(bytes.subarray(start, index + ending.length));
  });
}

/** Throws if the model is broken, after noting the paths that can still be seen in it. */
function readModelUses(file: FileEntry, members: Members, into: Mentions): void {
  const bytes = members.archive.read(file.name)!;
  const [texture, part] = [fileUse(file, 'Texture'), fileUse(file, 'Attachment or emitter')];
  const isAscii = (path: string): boolean => /^[ -~]*$/.test(path);
  for (const path of pathsInModel(bytes, members)) {
    if (familyOf(path) !== 'picture') into.mayNameFile(path, part);
    // Only the map's other text tells which code page a model's paths are in.
    else if (isAscii(path)) into.mayNameFile(path, texture);
    else into.needFile(path, texture);
  }
  for (const { path, replaceableId } of readModel(bytes).textures) {
    if (replaceableId === 0 && isAscii(path)) into.needFile(path, texture, 'picture');
  }
}

function readTextUses(file: FileEntry, members: Members, into: Mentions): void {
  const text = members.read(file.name, readText) ?? '';
  const use = fileUse(file, 'Names it');
  if (file.kind === 'script') {
    return readCode({ text, language: /\.lua$/i.test(file.name) ? 'lua' : 'jass', siteAt: () => use }, into);
  }
  const isList = /\.toc$/i.test(file.name);
  for (const [part] of text.matchAll(/[^"=,;\n]+/g)) {
    if (isList && /\.fdf\s*$/i.test(part) && !/^\s*(?:\/\/|#)/.test(part)) into.needFile(part, use);
    else into.mayNameFile(part.trim(), use);
  }
}

/** The tables of terrain, splats, weather, lightning and sounds give a folder in one column and names in another. */
function readTableUses(file: FileEntry, members: Members, into: Mentions): void {
  for (const [id, row] of members.read(file.name, readSlk) ?? []) {
    const use = fileUse(file, `Row ${id}`);
    const folders = [...row].filter(([column]) => column.includes('dir')).map(([, folder]) => `${folder}\\`);
    for (const [column, value] of row) {
      if (column.endsWith('modeldir')) into.fragments.add(`doodads\\terrain\\${value.toLowerCase()}\\`);
      if (!/file|model|tex|path/.test(column) && !hasEnding(value)) continue;
      if (row.has('numtex')) into.fragments.add(value.toLowerCase());
      for (const name of value.split(',')) for (const folder of ['', ...folders]) into.mayNameFile(folder + name, use);
    }
  }
}

/** The database has the values in effect. These files also hold those of other levels and graphics modes. */
function readObjectFileUses(file: FileEntry, members: Members, into: Mentions): void {
  const use = fileUse(file, 'A value that is not in effect here');
  const text = members.read(file.name, (bytes) => new TextDecoder().decode(bytes)) ?? '';
  for (const [part] of text.matchAll(/[^\p{Cc}"=,]{5,}/gu)) into.hintAtFile(part, use);
}

/** Notes what the archive's own files refer to. Gives what is wrong with each model that cannot be read. */
export function readFileUses(files: FileEntry[], members: Members, into: Mentions): Map<FileEntry, string> {
  const broken = new Map<FileEntry, string>();
  const settings = new Set(Object.keys(SETTINGS_FILES).map((name) => name.toLowerCase()));
  for (const file of files) {
    const isSkipped = (file.named && READ_ELSEWHERE.test(file.name)) || settings.has(file.name.toLowerCase());
    if (file.size > MAX_READ_BYTES) continue;
    if (OBJECT_FILES.test(plainPath(file.name))) readObjectFileUses(file, members, into);
    else if (isSkipped) continue;
    else if (file.kind === 'table') readTableUses(file, members, into);
    else if (file.kind === 'text' || file.kind === 'script') readTextUses(file, members, into);
    else if (file.kind === 'model') {
      try {
        readModelUses(file, members, into);
      } catch (error) {
        broken.set(file, problemOf(error));
      }
    }
  }
  return broken;
}

export function readSettingsUses(members: Members, into: Mentions): void {
  for (const [member, title] of Object.entries(SETTINGS_FILES)) {
    for (const { key, value } of readSettingsFile(members, member)) {
      const use: Use = { kind: 'setting', name: title, detail: key, place: { kind: 'settings', name: title } };
      into.noteMissingStrings(value, use);
      for (const part of value.replaceAll('"', '').split(/[,;]/)) {
        if (familyOf(part)) into.needFile(part, use);
        else into.mayNameFile(part, use);
        if (/^[A-Za-z]\w{3}$/.test(part) && member === 'war3mapMisc.txt') into.nameId(part, use);
      }
    }
  }
}
