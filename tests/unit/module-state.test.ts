import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseAst } from 'vite';
import { expect, test } from 'vitest';

const SOURCE = join(import.meta.dirname, '../../src');
const WRAPPERS = /^(?:TSAs|TSSatisfies|TSNonNull|TSInstantiation|Parenthesized)Expression$/;

const bare = (node) => (node && WRAPPERS.test(node.type) ? bare(node.expression) : node);

/** The function that a call starts with: zustand's is curried, as in `create<State>()(…)`. */
function calledName(node) {
  const callee = bare(node.callee);
  return callee.type === 'CallExpression' ? calledName(callee) : callee.name;
}

/** An empty container is only of use if something fills it later. */
function isState(initialiser) {
  const node = bare(initialiser);
  switch (node?.type) {
    case 'ArrayExpression':
      return node.elements.length === 0;
    case 'ObjectExpression':
      return node.properties.length === 0;
    case 'NewExpression':
      return /^(?:Weak)?(?:Map|Set)$/.test(calledName(node)) && node.arguments.every(isState);
    case 'CallExpression':
      return /^create(?:Store)?$/.test(calledName(node));
    default:
      return false;
  }
}

/** The names of a module's top-level variables that hold mutable state. */
function stateIn(code, lang = 'ts') {
  return parseAst(code, { lang })
    .body.map((statement) => statement.declaration ?? statement)
    .filter((statement) => statement.type === 'VariableDeclaration' && !statement.declare)
    .flatMap(({ kind, declarations }) => declarations.filter(({ init }) => kind !== 'const' || isState(init)))
    .map(({ id }) => id.name ?? code.slice(id.start, id.end));
}

test.each([
  'let state = 0;',
  'var state;',
  'export let state: number | undefined;',
  'const state = new Map<string, () => void>();',
  'const state = new Set();',
  'const state = new Set([]);',
  'const state = new WeakMap<object, number>();',
  'export const state =\n  new WeakSet();',
  'const state: string[] = [];',
  'const state = {} as Record<string, number>;',
  'const limit = 1, state = [];',
  'export const state = create(() => ({ count: 0 }));',
  'export const state = create<State>()(persist(() => ({ count: 0 })));',
  'const state = createStore<State>(() => ({ count: 0 }));',
])('finds the state in %j', (code) => {
  expect(stateIn(code)).toEqual(['state']);
});

test.each([
  "const NAMES = new Set(['a']), SIZES = [1], WORDS = { a: 'b' };",
  'function count() { let total = 0; const seen = new Set(); }',
  'class Owner { readonly #cache = new Map(); }',
  'export const makeStore = () => createStore(() => ({}));',
  'const IDENTITY = mat4.create();',
  'const SAMPLE = `\nlet state = 0;`;',
])('allows %j', (code) => {
  expect(stateIn(code)).toEqual([]);
});

test('no module of src holds mutable state', () => {
  const files = readdirSync(SOURCE, { recursive: true }).filter((file) => /(?<!\.d)\.tsx?$/.test(file));
  expect(files.length).toBeGreaterThan(100);
  const found = files.flatMap((file) =>
    stateIn(readFileSync(join(SOURCE, file), 'utf8'), file.endsWith('.tsx') ? 'tsx' : 'ts').map(
      (name) => `${file}: ${name}`,
    ),
  );
  expect(found).toEqual([]);
});
