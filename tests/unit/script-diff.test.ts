import fc from 'fast-check';
import { expect, test } from 'vitest';
import { differingSpans } from '../../src/analysis/diff/align.ts';
import { mergeScripts, scriptAsText } from '../../src/analysis/diff/script/merged.ts';
import { diffScript } from '../../src/analysis/diff/script/script-diff.ts';
import { buildMap, membersIn } from '../support/maps.ts';

const diffOf = (member, ...texts) =>
  diffScript(...texts.map((text) => membersIn(buildMap({ members: { [member]: text } }))));
const changedLines = (diff) => scriptAsText(diff).filter((line) => /^[-+]/.test(line));
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
/** Gives each `$name` the next of some short names, from `first` on. */
function obfuscated(text, first) {
  const names = new Map();
  return text.replace(
    /\$\w+/g,
    (name) => names.get(name) ?? names.set(name, `O${(first + names.size).toString(2)}`).get(name),
  );
}

const jass = ({ damage = 50, counter = '$kills' } = {}) => `globals
integer $kills=0
real array $power
integer $deaths=1
endglobals
function $strike takes unit $victim,real $bonus returns nothing
local real $sum=$power[$kills]+$bonus
call SetWidgetLife($victim,$sum-${damage})
endfunction
function $died takes nothing returns nothing
set $deaths=$deaths+$kills*2
endfunction
function $killed takes nothing returns nothing
set ${counter}=1
call $strike(GetTriggerUnit(),2.)
endfunction
function main takes nothing returns nothing
call ExecuteFunc("$killed")
call TimerStart(CreateTimer(),1,true,function $died)
endfunction`;

test('renaming alone is no change, even where names pass to other things', () => {
  for (const first of [1, 100])
    expect(diffOf('war3map.j', obfuscated(jass(), 0), obfuscated(jass(), first))).toMatchObject({
      functions: [],
      renamed: 6,
    });
});

test('a changed number is found under the renaming, and shown with the new names', () => {
  expect(changedLines(diffOf('war3map.j', obfuscated(jass(), 0), obfuscated(jass({ damage: 75 }), 1)))).toEqual([
    '-call SetWidgetLife(O101,O111-50)',
    '+call SetWidgetLife(O101,O111-75)',
  ]);
});

test.each([0, 1])('the use of another variable is no renaming (names shifted by %i)', (shift) => {
  const lines = changedLines(
    diffOf('war3map.j', obfuscated(jass(), 0), obfuscated(jass({ counter: '$deaths' }), shift)),
  );
  expect(lines).toEqual(shift ? ['-set O1=1', '+set O11=1'] : ['-set O0=1', '+set O10=1']);
});

test('comments, spacing and the spelling of numbers are no change', () => {
  const main = (body) => `function main takes nothing returns nothing\n${body}\nendfunction`;
  expect(
    diffOf('war3map.j', main("  call X( 'hfoo', 16, 0.50 ) // a"), main('// b\ncall X(1751543663,$10,.5)')).functions,
  ).toEqual([]);
});

test('a minified Lua script of one line is compared by statement, with each scope’s own names', () => {
  const lua = (order, edited) =>
    times(600, (i) => {
      const [a, b] = i % 2 === order ? 'ab' : 'ba';
      return `g${i + order}=function(${a})local ${b}=${a}+${i} for k=1,${b} do print(k,"s${i}",${i === edited ? a : b})end return{x=${a},y=${b}}end`;
    }).join(' ');
  expect(changedLines(diffOf('war3map.lua', lua(0), lua(1, 301)))).toEqual([
    '-print(k,"s301",b)',
    '+print(k,"s301",a)',
  ]);
});

test('a function that was inserted among like ones is the only change', () => {
  const all = (numbers) =>
    obfuscated(
      numbers
        .map(
          (n) =>
            `function $do${n} takes nothing returns nothing\ncall Go(${n})\nendfunction\nfunction $run${n} takes nothing returns nothing\ncall $do${n}()\nendfunction`,
        )
        .join('\n'),
      0,
    );
  const { functions } = diffOf('war3map.j', all([1, 2, 3, 4]), all([1, 9, 2, 3, 4]));
  expect(functions.map(({ change, after }) => `${change} ${after[1].text}`)).toEqual([
    'added call Go(9)',
    'added call O10()',
  ]);
});

const applied = (a, b, spans) =>
  spans.reduceRight(
    (list, { fromA, toA, fromB, toB }) => [...list.slice(0, fromA), ...b.slice(fromB, toB), ...list.slice(toA)],
    [...a],
  );

test('the merge view’s changes turn its old text into its new', () => {
  const diff = diffOf('war3map.j', obfuscated(jass(), 0), obfuscated(jass({ damage: 7, counter: '$deaths' }), 1));
  const marked = mergeScripts(diff, () => undefined).functions.flatMap(({ before, after, changes }) => {
    expect(applied(before.text, after.text, changes).join('')).toBe(after.text);
    return changes.map(({ fromB, toB }) => after.text.slice(fromB, toB));
  });
  expect(marked).toEqual(['7', 'O11']);
});

test('the spans of any two sequences turn one into the other', () => {
  const sequence = fc.array(fc.nat(300), { maxLength: 500, size: 'max' });
  fc.assert(
    fc.property(sequence, sequence, (a, b) => void expect(applied(a, b, differingSpans(a, b))).toEqual(b)),
    { numRuns: 30, seed: 1 },
  );
});
