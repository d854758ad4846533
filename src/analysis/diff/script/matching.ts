import { alignedPairs } from '../align.ts';
import { grouped, Pairing } from '../pairing.ts';
import type { Declared } from './scopes.ts';
import { GLOBALS, type ParsedScript, type Part, type Statement } from './statements.ts';

type Pair = [Part, Part];

/** Each round pairs the functions that the names learnt in the last one tell apart. */
const ROUNDS = 4;
/** A statement that more functions have says little about which is which. */
const MAX_SHARERS = 4;
const MIN_LIKENESS = 0.5;
/** This many names that have passed to something else show that no name can be trusted. */
const MIN_REUSED = 3;

const shapeOf = ({ shape }: Part): string => shape;

/** The share of statements that two functions have in common, in any order. */
function likeness([a, b]: Pair): number {
  const left = new Map<number, number>();
  for (const { shape } of a.statements) left.set(shape, (left.get(shape) ?? 0) + 1);
  const shared = b.statements.filter(({ shape }) => left.set(shape, (left.get(shape) ?? 0) - 1).get(shape)! >= 0);
  // Any two functions may share their first and last line.
  return (2 * Math.max(0, shared.length - 1)) / Math.max(1, a.statements.length + b.statements.length - 2);
}

/** Works out which function and which variable of the new script each one of the old has become. */
export class Matching {
  /** The old function of each new one. */
  readonly origins = new Map<Part, Part>();
  /** The new declaration of each old one. */
  readonly partners = new Map<Declared, Declared>();
  /** Whether names have passed from one thing to another, as an obfuscator's do. */
  readonly isShuffled: boolean = false;
  readonly #before: ParsedScript;
  readonly #after: ParsedScript;
  readonly #pairing: Pairing<Part>;
  readonly #taken = new Set<Declared>();
  /** How often each two declarations stand in the same place of matching statements. */
  readonly #votes = new Map<number, number>();
  #kept: [Declared, Declared][] = [];

  constructor(before: ParsedScript, after: ParsedScript) {
    this.#before = before;
    this.#after = after;
    this.#pairing = new Pairing(before.parts, after.parts);
    const sure = this.#unique(shapeOf, shapeOf);
    for (const pair of sure) this.#vote(pair);
    this.#elect();
    const globals = new Map(after.declared.filter(({ isLocal }) => !isLocal).map((each) => [each.name, each]));
    const reused = [...this.partners].filter(([p, q]) => !p.isLocal && p.name !== q.name && globals.has(p.name));
    this.isShuffled = reused.length >= MIN_REUSED;
    this.#votes.clear();
    if (!this.isShuffled)
      this.#kept = before.declared.flatMap((p) =>
        !p.isLocal && globals.has(p.name) ? [[p, globals.get(p.name)!]] : [],
      );
    this.#elect();

    const isTrusted = ({ name }: Part): boolean => !this.isShuffled || [GLOBALS, 'main', 'config'].includes(name);
    const named = this.#pairing.alike(({ name }) => name).filter(([part]) => isTrusted(part));
    // Long functions that only a name pairs are aligned better once the names in them are known.
    this.#take(named, false);
    this.#take(this.#unique(shapeOf, shapeOf));
    for (let round = 0; round < ROUNDS; round++) this.#pairMore(round);
    this.#recount(true);
  }

  #pairMore(round: number): void {
    const [oldKey, newKey] = [true, false].map((isOld) => (part: Part) => this.#keysOf(part, isOld).join());
    this.#take(this.#unique(oldKey, newKey));
    this.#take(this.#calledAlike());
    this.#take(this.#sharingRareStatements());
    if (round === 0) return;
    this.#take(this.#inOrder(oldKey, newKey));
    if (round === 1) this.#recount(false);
    else this.#take(this.#inOrder(shapeOf, shapeOf));
  }

  #take(pairs: Pair[], votes = true): void {
    const { before, after } = this.#pairing;
    for (const [a, b] of pairs) {
      if (!before.has(a) || !after.has(b)) continue;
      this.#pairing.take([[a, b]]);
      this.origins.set(b, a);
      if (votes) this.#vote([a, b]);
    }
    if (votes && pairs.length > 0) this.#elect();
  }

  /** Aligns every pair again with all that is known by now. */
  #recount(withLocals: boolean): void {
    this.#votes.clear();
    for (const [b, a] of this.origins) this.#vote([a, b], withLocals);
    this.#elect();
  }

  #unique(oldKey: (part: Part) => string, newKey: (part: Part) => string): Pair[] {
    const after = grouped(this.#pairing.after, newKey);
    return [...grouped(this.#pairing.before, oldKey)].flatMap(([key, parts]): Pair[] =>
      parts.length === 1 && after.get(key)?.length === 1 ? [[parts[0], after.get(key)![0]]] : [],
    );
  }

  /** Functions that paired functions call in the same place. */
  #calledAlike(): Pair[] {
    const declaredBy = ({ name, statements }: Part): Declared | undefined =>
      statements[0].uses.find(({ declared }) => declared.name === name)?.declared;
    const after = new Map([...this.#pairing.after].map((part) => [declaredBy(part), part]));
    return [...this.#pairing.before].flatMap((part): Pair[] => {
      const declared = declaredBy(part);
      const partner = declared && this.partners.get(declared);
      const other = partner && after.get(partner);
      return other && likeness([part, other]) >= MIN_LIKENESS / 2 ? [[part, other]] : [];
    });
  }

  /** The likeliest first. */
  #sharingRareStatements(): Pair[] {
    const [before, after] = [this.#pairing.before, this.#pairing.after].map((parts, side) =>
      grouped(
        [...parts].flatMap((part) => [...new Set(this.#keysOf(part, side === 0))].map((key) => ({ key, part }))),
        ({ key }) => key,
      ),
    );
    const scores = new Map<Part, Map<Part, number>>();
    for (const [key, olds] of before) {
      const news = after.get(key) ?? [];
      if (olds.length > MAX_SHARERS || news.length > MAX_SHARERS) continue;
      for (const { part } of olds) {
        const row = scores.get(part) ?? scores.set(part, new Map()).get(part)!;
        for (const other of news) row.set(other.part, (row.get(other.part) ?? 0) + 1 / (olds.length * news.length));
      }
    }
    return [...scores]
      .flatMap(([a, row]) =>
        [...row]
          .sort((p, q) => q[1] - p[1])
          .slice(0, 1)
          .map(([b, score]) => ({ pair: [a, b] as Pair, score })),
      )
      .filter(({ pair, score }) => score >= 1 && likeness(pair) >= MIN_LIKENESS)
      .sort((p, q) => q.score - p.score)
      .map(({ pair }) => pair);
  }

  /** Equal functions that stand between the same paired neighbours. */
  #inOrder(oldKey: (part: Part) => string, newKey: (part: Part) => string): Pair[] {
    const [a, b] = [this.#before.parts, this.#after.parts];
    const numbers = new Map(a.map((part, index) => [part, index]));
    const { before, after } = this.#pairing;
    return alignedPairs(
      a.map((part, index) => (before.has(part) ? oldKey(part) : index)),
      b.map((part) => (after.has(part) ? newKey(part) : numbers.get(this.origins.get(part)!)!)),
    ).flatMap(([p, q]): Pair[] => (before.has(a[p]) ? [[a[p], b[q]]] : []));
  }

  /** Each statement's shape, with the global names in it that have a partner so far. */
  #keysOf({ statements }: Part, isOld: boolean): string[] {
    return statements.map(({ shape, uses }) => {
      let key = String(shape);
      for (const { declared } of uses) {
        const known = isOld ? this.partners.get(declared) : this.#taken.has(declared) ? declared : undefined;
        key += known && !known.isLocal ? ` ${known.number}` : ' ?';
      }
      return key;
    });
  }

  #vote([a, b]: Pair, withLocals = false): void {
    const cast = (p: Statement, q: Statement, weight: number): void =>
      p.uses.forEach(({ declared }, index) => {
        const other = q.uses[index].declared;
        if (other.isLocal !== declared.isLocal || (other.isLocal && !withLocals)) return;
        const key = declared.number * this.#after.declared.length + other.number;
        const headStart = declared.name !== other.name ? 0 : this.isShuffled ? 1e-6 : 1.5;
        this.#votes.set(key, (this.#votes.get(key) ?? headStart) + weight);
      });
    if (a.shape === b.shape) return a.statements.forEach((p, index) => cast(p, b.statements[index], 1));
    const keys = this.#keysOf(a, true);
    // One of many like statements may well be aligned with the wrong one.
    const alike = grouped(keys, String);
    for (const [p, q] of alignedPairs(keys, this.#keysOf(b, false)))
      cast(a.statements[p], b.statements[q], 1 / alike.get(keys[p])!.length);
  }

  /** One partner each, by the most votes. */
  #elect(): void {
    const count = this.#after.declared.length;
    const voted = [...this.#votes]
      .sort((p, q) => q[1] - p[1])
      .map(([key]) => [this.#before.declared[Math.floor(key / count)], this.#after.declared[key % count]]);
    this.partners.clear();
    this.#taken.clear();
    for (const [p, q] of [...this.#kept, ...voted]) {
      if (this.partners.has(p) || this.#taken.has(q)) continue;
      this.partners.set(p, q);
      this.#taken.add(q);
    }
  }
}
