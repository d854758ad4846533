import type { ObjectKind } from '../../formats/object-data.ts';
import type { TypeRef } from '../../objects/types.ts';
import { missingStringsIn } from '../../formats/wts.ts';
import { fileKey, hasEnding, MAX_PATH, type Family } from './file-keys.ts';
import type { Use } from './use.ts';

/** Uses by what they refer to. */
export class UseTable<Key> extends Map<Key, Use[]> {
  add(key: Key, use: Use): void {
    const uses = this.get(key);
    if (!uses) this.set(key, [use]);
    else if (uses.at(-1) !== use) uses.push(use);
  }
}

/** A file that has to be there, in the map or in the game. */
export interface NeededFile {
  /** As first written. */
  path: string;
  family?: Family;
  uses: Use[];
}

function possibleKeys(text: string): string[] {
  if (text.length > MAX_PATH || !/[\\/.]/.test(text)) return [];
  if (hasEnding(text)) return [fileKey(text)];
  return (['model', 'picture', 'sound', undefined] as const).map((family) => fileKey(text, family));
}

/** What the parts of a map refer to. */
export class Mentions {
  /** Script variables, such as `gg_rct_Base` and `udg_Kills`. */
  readonly names = new UseTable<string>();
  /** By id and, where the kind is known, by kind and id: a buff and a destructable often share one. */
  readonly #ids = new UseTable<string>();
  /** The ids in places where nothing but a type makes sense. */
  readonly neededIds = new Map<string, { id: string; kinds?: readonly ObjectKind[]; uses: Use[] }>();
  /** By `fileKey`. */
  readonly files = new UseTable<string>();
  readonly neededFiles = new Map<string, NeededFile>();
  readonly missingStrings = new UseTable<number>();
  /** The lower-case texts that a script joins to others, and so may be the start or the end of a path. */
  readonly fragments = new Set<string>();
  /** Short lower-case texts, any of which may be the name in a path that is put together. */
  readonly words = new Set<string>();

  usesOfType({ kind, id }: TypeRef): Use[] {
    return [...(this.#ids.get(`${kind} ${id}`) ?? []), ...(this.#ids.get(id) ?? [])];
  }

  isUsed({ kind, id }: TypeRef): boolean {
    return this.#ids.has(`${kind} ${id}`) || this.#ids.has(id);
  }

  nameId(id: string, use: Use, kinds?: readonly ObjectKind[]): void {
    for (const key of kinds?.map((kind) => `${kind} ${id}`) ?? [id]) this.#ids.add(key, use);
  }

  needId(id: string, use: Use, kinds?: readonly ObjectKind[]): void {
    this.nameId(id, use, kinds);
    if (use.isOff) return;
    const key = `${kinds?.join()} ${id}`;
    const needed = this.neededIds.get(key) ?? { id, kinds, uses: [] };
    if (needed.uses.at(-1) !== use) needed.uses.push(use);
    this.neededIds.set(key, needed);
  }

  /** For text that may or may not be a path. */
  mayNameFile(text: string, use: Use): void {
    for (const key of possibleKeys(text)) this.files.add(key, use);
  }

  /** The same, for a use that is worth showing only where there is no other. */
  hintAtFile(text: string, use: Use): void {
    for (const key of possibleKeys(text)) if (!this.files.has(key)) this.files.add(key, use);
  }

  needFile(path: string, use: Use, family?: Family): void {
    if (path.trim() === '') return;
    const key = fileKey(path, family);
    this.files.add(key, use);
    if (use.isOff) return;
    const needed = this.neededFiles.get(key) ?? { path: path.trim(), family, uses: [] };
    if (needed.uses.at(-1) !== use) needed.uses.push(use);
    this.neededFiles.set(key, needed);
  }

  /** For text whose trigger strings have been resolved. */
  noteMissingStrings(text: string, use: Use): void {
    if (!use.isOff) for (const number of missingStringsIn(text)) this.missingStrings.add(number, use);
  }
}
