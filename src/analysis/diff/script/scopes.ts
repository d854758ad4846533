import type { Language } from '../../../formats/script/lexer.ts';

/** A function or variable that the script itself declares, and that an obfuscator may therefore rename. */
export interface Declared {
  name: string;
  isLocal: boolean;
  /** Counts from 0 in each script. */
  number: number;
}

/** A token's text with that of its neighbours. Strings and numbers are empty. */
export interface Words {
  previous: string;
  word: string;
  next: string;
}

const LUA_KEYWORDS = new Set(
  'and break do else elseif end false for function goto if in local nil not or repeat return then true until while'.split(
    ' ',
  ),
);

/** The global names that a Lua script assigns to. All others are the game's. */
export const assignedNames = (source: string): string[] =>
  Array.from(source.matchAll(/(?<![\w.])[A-Za-z_]\w*(?=\s*=(?!=))/g), ([name]) => name);

/** Follows a script token by token, and knows which declaration each name means. */
export class Scopes {
  readonly declared: Declared[] = [];
  readonly #language: Language;
  readonly #globalNames: ReadonlySet<string>;
  readonly #globals = new Map<string, Declared>();
  /** For each name, its declarations from the outermost to the innermost. */
  readonly #locals = new Map<string, Declared[]>();
  readonly #blocks: Declared[][] = [[]];
  /** `local a = a` reads the outer `a`, so a local waits for the next statement. */
  #waiting: Declared[] = [];
  /** The open brackets and blocks. */
  readonly #brackets: string[] = [];
  #expects: 'locals' | 'loop names' | 'header' | 'parameters' | 'globals' | undefined;
  #wordsInLine = 0;
  #isConstant = false;

  constructor(language: Language, globalNames: ReadonlySet<string>) {
    this.#language = language;
    this.#globalNames = globalNames;
  }

  get isInTable(): boolean {
    return this.#brackets.at(-1) === '{';
  }

  startLine(): void {
    for (const local of this.#waiting) this.#enter(local);
    this.#waiting = [];
    this.#wordsInLine = 0;
    this.#isConstant = false;
  }

  /** Takes the next token, and gives the declaration that it names. */
  read(words: Words, isName: boolean): Declared | undefined {
    return this.#language === 'lua' ? this.#readLua(words, isName) : this.#readJass(words, isName);
  }

  global(name: string): Declared | undefined {
    return this.#globals.get(name) ?? (this.#globalNames.has(name) ? this.#addGlobal(name) : undefined);
  }

  #readJass({ previous, word, next }: Words, isName: boolean): Declared | undefined {
    const position = this.#wordsInLine++ - Number(this.#isConstant);
    if (!isName) return undefined;
    if (position === 0) {
      this.#isConstant = word === 'constant';
      if (word === 'globals') this.#expects = 'globals';
      else if (word === 'local') this.#expects = 'locals';
      else if (word === 'function') this.#reopen('header');
      else if (word === 'endglobals' || this.#expects !== 'globals') this.#expects = undefined;
      return undefined;
    }
    if (this.#expects === 'header' && word === 'takes') this.#expects = 'parameters';
    else if (this.#expects === 'parameters') {
      if (word === 'returns') this.#expects = undefined;
      else if (word !== 'nothing' && (next === ',' || next === 'returns')) return this.#enter(this.#add(word, true));
    } else if (this.#expects === 'globals' && word !== 'array' && (position === 1 || previous === 'array')) {
      return this.#globals.get(word) ?? this.#addGlobal(word);
    } else if (this.#expects === 'locals' && word !== 'array' && position >= 2) {
      this.#expects = undefined;
      return this.#enter(this.#add(word, true));
    }
    return this.#find(word);
  }

  #readLua({ previous, word, next }: Words, isName: boolean): Declared | undefined {
    if (!isName || LUA_KEYWORDS.has(word)) return void this.#followLua(word, previous, next);
    if (previous === '.' || previous === ':' || (this.isInTable && next === '=')) return undefined;
    if (this.#expects === 'parameters' || this.#expects === 'loop names') return this.#enter(this.#add(word, true));
    if (this.#expects !== 'locals') return this.#find(word);
    const local = this.#add(word, true);
    if (previous === 'function') {
      this.#enter(local);
      this.#open('header');
    } else {
      this.#waiting.push(local);
      if (next !== ',') this.#expects = undefined;
    }
    return local;
  }

  #followLua(word: string, previous: string, next: string): void {
    if (word === 'local') this.#expects = 'locals';
    else if (word === 'function') {
      if (previous !== 'local' || next === '(') this.#open('header');
    } else if (word === 'for') this.#open('loop names', 'loop');
    else if (word === 'do' && this.#brackets.at(-1) === 'loop') this.#brackets[this.#brackets.length - 1] = 'block';
    else if (word === 'do' || word === 'if' || word === 'repeat') this.#open();
    else if (word === 'else' || word === 'elseif') this.#reopen();
    else if (word === 'end' || word === 'until') this.#close();
    else if (word === '(' || word === '{') {
      this.#brackets.push(word);
      this.#expects = this.#expects === 'header' ? 'parameters' : undefined;
    } else if (word === ')' || word === '}' || word === '=' || word === 'in') {
      if (word === ')' || word === '}') this.#brackets.pop();
      this.#expects = undefined;
    }
  }

  #find(name: string): Declared | undefined {
    return this.#locals.get(name)?.at(-1) ?? this.global(name);
  }

  #add(name: string, isLocal: boolean): Declared {
    const declared = { name, isLocal, number: this.declared.length };
    this.declared.push(declared);
    return declared;
  }

  #addGlobal(name: string): Declared {
    const declared = this.#add(name, false);
    this.#globals.set(name, declared);
    return declared;
  }

  #enter(local: Declared): Declared {
    if (!this.#locals.get(local.name)?.push(local)) this.#locals.set(local.name, [local]);
    this.#blocks.at(-1)!.push(local);
    return local;
  }

  #open(expects?: 'header' | 'loop names', bracket = 'block'): void {
    for (const local of this.#waiting.splice(0)) this.#enter(local);
    this.#blocks.push([]);
    this.#brackets.push(bracket);
    this.#expects = expects;
  }

  #close(): void {
    if (this.#blocks.length === 1) return;
    for (const { name } of this.#blocks.pop()!) this.#locals.get(name)!.pop();
    this.#brackets.pop();
  }

  #reopen(expects?: 'header'): void {
    this.#close();
    this.#open(expects);
  }
}
