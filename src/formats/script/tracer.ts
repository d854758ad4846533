import { ReadError } from '../../errors.ts';
import { findFunctions, type ScriptFunction } from './functions.ts';
import { idToNumber, Lexer, type Language } from './lexer.ts';

/** What an expression is known to be. Undefined is unknown; objects are whatever the host made. */
export type Value = number | string | object | undefined;

export interface TraceHost {
  /** Game functions that keep their meaning even where Lua code defines the same name, as a hook or in a library. */
  readonly natives: RegExp;
  /** A call of a function that the script does not define. `conditional` means that it stands inside an `if`. */
  call(name: string, values: Value[], conditional: boolean): Value;
  /** A name that the script gives no value. */
  constant(name: string): Value;
  assigned(name: string, value: Value, isGlobal: boolean): void;
}

interface Frame {
  lexer: Lexer;
  locals: Map<string, Value>;
  blocks: ('if' | 'loop' | 'plain')[];
}

/** A trace may take this many tokens more than the script has characters, which allows for helpers called often. */
const SPARE_STEPS = 500_000;
const MAX_DEPTH = 200;
const PRECEDENCE = new Map([
  ...['and', 'or', '==', '!=', '~=', '<', '>', '<=', '>=', '..', '|', '&'].map((operator) => [operator, 1] as const),
  ...['+', '-'].map((operator) => [operator, 2] as const),
  ...['*', '/', '//', '%', '^'].map((operator) => [operator, 3] as const),
]);
const NOT_VALUES = new Set(['end', 'endfunction', 'endif', 'endloop', 'else', 'elseif', 'set', 'call', 'if', 'loop']);
const LUA_NOT_VALUES = new Set(['end', 'else', 'elseif', 'until', 'if']);

/**
 * Reads JASS or Lua in the order of its direct calls, folding constants and keeping simple variables. It takes no
 * branch and repeats no loop: what a branch or loop assigns becomes unknown. Nothing is executed.
 */
export class Tracer {
  /** Set by the host to end the trace. */
  stopped = false;
  readonly visited = new Set<string>();
  readonly #source: string;
  readonly #language: Language;
  readonly #host: TraceHost;
  readonly #functions = new Map<string, ScriptFunction>();
  readonly #globals = new Map<string, Value>();
  readonly #active = new Set<string>();
  #steps = 0;
  #depth = 0;
  /** Whether the operand just read was a real, or of unknown type. */
  #isReal = false;

  constructor(source: string, language: Language, host: TraceHost) {
    this.#source = source;
    this.#language = language;
    this.#host = host;
    // Lua that is appended to the editor's script often redefines `main` around the original, so the first counts.
    for (const entry of findFunctions(source, language).toReversed()) {
      if (!host.natives.test(entry.name)) this.#functions.set(entry.name, entry);
    }
  }

  /** Takes in the initial values of a JASS `globals` block. */
  readGlobals(): void {
    const start = this.#language === 'jass' ? /(?:^|[\r\n])[ \t]*globals\b/.exec(this.#source) : null;
    if (!start) return;
    const frame = this.#frame(start.index);
    while (!frame.lexer.done && !frame.lexer.is('endglobals')) {
      const { text } = frame.lexer.next();
      if (frame.lexer.accept('=')) this.#globals.set(text, this.#expression(frame));
    }
  }

  trace(name: string, values: Value[] = []): Value {
    const definition = this.#functions.get(name);
    if (!definition || this.#active.has(name)) return undefined;
    this.visited.add(name);
    this.#active.add(name);
    const frame = this.#frame(definition.parametersAt);
    this.#parameters(frame).forEach((parameter, i) => frame.locals.set(parameter, values[i]));
    const result = this.#nested(() => this.#body(frame));
    this.#active.delete(name);
    return result;
  }

  #frame(at: number): Frame {
    return { lexer: new Lexer(this.#source, this.#language, at), locals: new Map(), blocks: [] };
  }

  #nested(read: () => Value): Value {
    if (++this.#depth > MAX_DEPTH) throw new ReadError(`it nests more than ${MAX_DEPTH} levels deep`);
    const value = read();
    this.#depth--;
    return value;
  }

  #next(lexer: Lexer): ReturnType<Lexer['next']> {
    if (++this.#steps > SPARE_STEPS + this.#source.length)
      throw new ReadError('its start-up code is too long to follow');
    return lexer.next();
  }

  #parameters({ lexer }: Frame): string[] {
    const names: string[] = [];
    const close = this.#language === 'jass' ? 'returns' : ')';
    while (!lexer.done && !lexer.accept(close)) {
      const token = this.#next(lexer);
      if (token.kind === 'name' && (lexer.is(',') || lexer.is(close))) names.push(token.text);
    }
    if (this.#language === 'jass') lexer.next();
    return names;
  }

  #body(frame: Frame): Value {
    const { lexer, blocks } = frame;
    const isLua = this.#language === 'lua';
    let mayHaveReturned = false;
    while (!lexer.done && !this.stopped) {
      const { kind, text } = this.#next(lexer);
      if (kind !== 'name') continue;
      if (text === 'endfunction') break;
      if (isLua ? text === 'end' || text === 'until' : text === 'endif' || text === 'endloop') {
        if (!blocks.pop()) break;
      } else if (text === 'if') blocks.push('if');
      else if (isLua ? ['for', 'while', 'repeat'].includes(text) : text === 'loop') {
        blocks.push('loop');
        if (text === 'for' || text === 'while') while (!lexer.done && !lexer.accept('do')) this.#next(lexer);
      } else if (isLua && text === 'do') blocks.push('plain');
      else if (isLua && text === 'function') this.#skipLuaFunction(lexer);
      else if (text === 'local') this.#declare(frame);
      else if (text === 'return') {
        const value = this.#expression(frame);
        if (blocks.every((block) => block === 'plain')) return mayHaveReturned ? undefined : value;
        mayHaveReturned = true;
      } else this.#reference(frame, text, true);
    }
    return undefined;
  }

  #declare(frame: Frame): void {
    const { lexer } = frame;
    if (lexer.is('function')) return;
    if (this.#language === 'jass') {
      lexer.next();
      lexer.accept('array');
    }
    const names: string[] = [];
    do names.push(this.#next(lexer).text);
    while (lexer.accept(','));
    const value = lexer.accept('=') ? this.#expression(frame) : undefined;
    for (const name of names) frame.locals.set(name, undefined);
    this.#assign(frame, names[0], value);
  }

  #skipLuaFunction(lexer: Lexer): void {
    for (let open = 1; open > 0 && !lexer.done;) {
      const { kind, text } = this.#next(lexer);
      if (kind !== 'name') continue;
      if (text === 'function' || text === 'if' || text === 'do') open++;
      else if (text === 'end') open--;
    }
  }

  #assign(frame: Frame, key: string, value: Value): void {
    // An object made inside an `if` is kept, because the editor wraps each random unit and its details in one.
    const isCertain = frame.blocks.every((block) => block === 'plain' || (block === 'if' && typeof value === 'object'));
    const scope = frame.locals.has(key.split(/[[.]/)[0]) ? frame.locals : this.#globals;
    scope.set(key, isCertain ? value : undefined);
    if (isCertain) this.#host.assigned(key, value, scope === this.#globals);
  }

  /** A variable, an element, a call or, as a statement, an assignment. */
  #reference(frame: Frame, name: string, isStatement: boolean): Value {
    const { lexer } = frame;
    let key = name;
    for (;;) {
      if (lexer.accept('[')) {
        const index = this.#expression(frame);
        key += `[${typeof index === 'object' ? '' : (index ?? '')}]`;
        lexer.accept(']');
      } else if (lexer.accept('.') || lexer.accept(':')) key += `.${this.#next(lexer).text}`;
      else break;
    }
    if (lexer.accept('(')) return this.#call(frame, key, this.#list(frame, ')'));
    if (isStatement && lexer.accept('=')) {
      const value = this.#expression(frame);
      this.#assign(frame, key, key.includes('[]') ? undefined : value);
      return undefined;
    }
    const scope = frame.locals.has(key) ? frame.locals : this.#globals;
    return scope.has(key) ? scope.get(key) : this.#functions.has(key) ? key : this.#host.constant(key);
  }

  #list(frame: Frame, close: string): Value[] {
    const { lexer } = frame;
    const values: Value[] = [];
    while (!lexer.done && !lexer.accept(close)) {
      values.push(this.#expression(frame));
      if (!lexer.is(close)) this.#next(lexer);
    }
    return values;
  }

  #call(frame: Frame, name: string, values: Value[]): Value {
    const [first] = values;
    if (name === 'FourCC') return typeof first === 'string' ? idToNumber(first) : undefined;
    if (this.stopped || frame.blocks.includes('loop')) return undefined;
    const conditional = frame.blocks.includes('if');
    const target = name === 'ExecuteFunc' && typeof first === 'string' ? first : name;
    if (this.#functions.has(target)) return conditional ? undefined : this.trace(target, values);
    return this.#host.call(name, values, conditional);
  }

  #expression(frame: Frame, above = 0): Value {
    return this.#nested(() => {
      const { lexer } = frame;
      let left = this.#operand(frame);
      while (lexer.token.kind !== 'string' && (PRECEDENCE.get(lexer.token.text) ?? 0) > above) {
        const leftIsReal = this.#isReal;
        const operator = this.#next(lexer).text;
        const right = this.#expression(frame, PRECEDENCE.get(operator));
        this.#isReal ||= leftIsReal;
        left = fold(operator, left, right, this.#language === 'jass' && !this.#isReal);
      }
      return left;
    });
  }

  #operand(frame: Frame): Value {
    const { lexer } = frame;
    const isLua = this.#language === 'lua';
    if (lexer.token.kind === 'name' && (isLua ? LUA_NOT_VALUES : NOT_VALUES).has(lexer.token.text)) return undefined;
    const { kind, text, value, isReal } = this.#next(lexer);
    this.#isReal = isReal;
    if (kind === 'number') return value;
    if (kind === 'string') return text;
    if (text === '(') return this.#list(frame, ')')[0];
    if (text === '{') return void this.#list(frame, '}');
    if (text === '-' || text === '+' || text === 'not' || text === '#') {
      return fold(text, 0, this.#expression(frame, 3), false);
    }
    if (text === 'function') return isLua ? void this.#skipLuaFunction(lexer) : lexer.next().text;
    const result = kind === 'name' ? this.#reference(frame, text, false) : undefined;
    this.#isReal = true;
    return result;
  }
}

function fold(operator: string, left: Value, right: Value, truncates: boolean): Value {
  if (typeof left !== 'number' || typeof right !== 'number') return undefined;
  if (operator === '+') return left + right;
  if (operator === '-') return left - right;
  if (operator === '*') return left * right;
  if (operator === '/' && right !== 0) return truncates ? Math.trunc(left / right) : left / right;
  return undefined;
}
