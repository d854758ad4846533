import { plainText } from '../formats/text/colour-codes.ts';
import { titleOf } from './card-words.ts';
import type { ObjectDatabase } from './database.ts';
import { splitList, type ResolvedType } from './resolved-type.ts';
import { isFromMap, type NamedType } from './types.ts';

/** The types of a database by name, to be browsed and searched. */
export class TypeList {
  readonly #db: ObjectDatabase;
  readonly #texts = new Map<ResolvedType, string>();
  #own: ResolvedType[] | undefined;

  constructor(db: ObjectDatabase) {
    this.#db = db;
  }

  /** Those that hold every word in their names or ids, then those that hold them in what the map sets. */
  find(query: string, withStock: boolean): NamedType[] {
    const words = query.toLowerCase().split(/\s+/).filter(Boolean);
    const has = (text: string): boolean => words.every((word) => text.includes(word));
    const named = (withStock ? this.#db.all() : (this.#own ??= this.#db.ofMap())).flatMap((type) => {
      // A mere copy is listed only when it is searched for.
      if (!withStock && words.length === 0 && type.status === 'copied') return [];
      const name = `${titleOf(type)} ${plainText(type.text('EditorSuffix'))}`.trim();
      const title = [name, ...type.properNames, type.id, type.baseId].join(' ').toLowerCase();
      const rank = has(title) ? 0 : has(`${title} ${this.#textOf(type)}`) ? 1 : -1;
      return rank < 0 ? [] : { kind: type.kind, id: type.id, name, rank };
    });
    const { compare } = new Intl.Collator('en', { numeric: true });
    return named.toSorted((a, b) => a.rank - b.rank || compare(a.name, b.name)).map(({ rank: _rank, ...type }) => type);
  }

  #textOf(type: ResolvedType): string {
    if (!this.#texts.has(type)) {
      const parts = (type.status === 'stock' ? [] : type.fields()).flatMap(({ id, label, refersTo, values }) => {
        const own = [...new Set(values.filter(({ source }) => isFromMap(source)).map(({ value }) => value))];
        const ids = refersTo.length > 0 ? own.flatMap(splitList) : [];
        return own.length > 0 ? [id, label, ...own, ...ids.map((each) => this.#db.get(each, refersTo)?.name)] : [];
      });
      this.#texts.set(type, plainText(parts.join(' ')).toLowerCase());
    }
    return this.#texts.get(type)!;
  }
}
