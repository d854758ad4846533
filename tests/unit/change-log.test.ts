import { expect, test } from 'vitest';
import { writeObjectData, writeStrings } from '../../scripts/mapkit/data.ts';
import { diffMaps } from '../../src/analysis/diff/diff.ts';
import { changedWords } from '../../src/analysis/diff/log/words.ts';
import { escapeMarkdown, logAsMarkdown, logAsText } from '../../src/analysis/diff/log/write.ts';
import { openMap } from '../../src/index.ts';
import { farsight, scratch } from '../support/cli.ts';
import { action, triggerFiles } from '../support/contents.ts';
import { change } from '../support/fixtures.ts';
import { buildMap, membersIn } from '../support/maps.ts';

const write = scratch();

async function diffOf(...versions) {
  const maps = versions.map((members) => buildMap({ members }));
  return diffMaps(
    ...(await Promise.all(maps.map(async (bytes) => ({ map: await openMap(bytes), members: membersIn(bytes) })))),
  );
}
const linesOf = async (...versions) => logAsText((await diffOf(...versions)).log, { all: true }).filter(Boolean);

const type = (id, baseId, fields) => ({
  id,
  baseId,
  changes: Object.entries(fields).map(([field, value]) => change(field, value)),
});
const units = (...types) => ({ 'war3map.w3u': writeObjectData(types) });
const footman = (fields) => units(type('hfoo', 'hfoo', fields));
const slk = (...rows) =>
  `ID;P\n${rows.flatMap((row, y) => row.map((cell, x) => `C;X${x + 1};Y${y + 1};K${JSON.stringify(cell)}\n`)).join('')}E`;
const script = (text) => `function main takes nothing returns nothing\ncall BJDebugMsg("${text}")\nendfunction`;

const LIFE_STORES = {
  'object data': footman({ uhpm: 450 }),
  'a table': { 'Units\\UnitBalance.slk': slk(['unitBalanceID', 'HP'], ['hfoo', 450]) },
};
const NAME_STORES = {
  'object data': footman({ unam: 'Guard' }),
  'the skin': { 'war3mapSkin.w3u': writeObjectData([type('hfoo', 'hfoo', { unam: 'Guard' })]) },
  'a text table': { 'Units\\HumanUnitStrings.txt': '[hfoo]\nName=Guard\n' },
  'a string': { ...footman({ unam: 'TRIGSTR_007' }), 'war3map.wts': writeStrings({ 7: 'Guard' }) },
  'a text table’s string': {
    'Units\\HumanUnitStrings.txt': '[hfoo]\nName=TRIGSTR_3\n',
    'war3map.wts': writeStrings({ 3: 'Guard' }),
  },
};

test.each(Object.keys(LIFE_STORES))('a number in %s is held against the stock value', async (store) => {
  expect(await linesOf({}, LIFE_STORES[store])).toEqual(['Units: 1 changed', '  ~ Footman: life 420 → 450']);
});

test.each(Object.keys(NAME_STORES))(
  'a name in %s is a change, and none once it has only moved there',
  async (store) => {
    expect(await linesOf({}, NAME_STORES[store])).toEqual(['Units: 1 changed', '  ~ Guard: name: Footman → Guard']);
    expect(await diffOf(NAME_STORES['object data'], NAME_STORES[store])).toMatchObject({ identical: true, log: [] });
  },
);

test('a number that moved to a table, and a stock value that is spelt out, are no change', async () => {
  expect((await diffOf(...Object.values(LIFE_STORES))).identical).toBe(true);
  expect((await diffOf({}, footman({ uhpm: 420 }))).identical).toBe(true);
});

test('gameplay constants are held against the game’s, however they are spelt', async () => {
  const misc = (text) => ({ 'war3mapMisc.txt': `[Misc]\n${text}\n` });
  expect((await linesOf({}, misc('MaxHeroLevel=25')))[1]).toMatch(/Hero.*Level.*: 10 → 25$/);
  expect(
    (await diffOf(misc('MaxHeroLevel=25'), { 'Units\\MiscGame.txt': '[Misc]\nmaxherolevel=25.0' })).identical,
  ).toBe(true);
  const [before, after] = [0.5, 0.75].map((hero) => misc(`DamageBonusSiege=1,1,1,1,1,${hero},1,1`));
  expect((await linesOf(before, after))[1]).toMatch(/Siege: against hero armour 0.5 → 0.75$/);
});

test('a script’s string is compared by its text, not by its number or its place', async () => {
  const stored = (number, text) => ({
    'war3map.j': script(`TRIGSTR_${number}`),
    'war3map.wts': writeStrings({ [number]: text }),
  });
  expect(await diffOf(stored(1, 'Run'), stored(1, 'Hide'))).toMatchObject({
    strings: [{ name: 'String 1', differences: ['Run → Hide'] }],
    script: [{ name: 'main' }],
  });
  for (const other of [stored(9, 'Run'), { 'war3map.j': script('Run') }])
    expect(await diffOf(stored(1, 'Run'), other)).toMatchObject({ strings: [], script: [] });
});

function mage(damages, { icon = 'a.blp', id = 'A000' } = {}) {
  const tip = (level) =>
    `Hurls a |cffffcc00hammer|r at one enemy unit on the ground, which deals <${id},DataA${level}> damage.`;
  const levels = damages.flatMap((damage, i) => [
    change('Htb1', damage, i + 1, 1),
    change('aub1', `${tip(i + 1)}${damages[0] > 80 ? ' It stuns.' : ''}`, i + 1),
  ]);
  return {
    ...units(type('H000', 'Hmkg', { unam: 'Thane', upro: 'Borin', uhab: id })),
    'war3map.w3a': writeObjectData(
      [{ id, baseId: 'AHtb', changes: [change('anam', 'Hammer'), change('aart', icon), ...levels] }],
      2,
      true,
    ),
  };
}

test('an ability stands under its hero, by levels and changed words, and its art apart', async () => {
  expect(await linesOf(mage([80, 120, 160]), mage([90, 130, 170], { icon: 'b.blp' }))).toEqual([
    'Heroes: 1 changed',
    '  ~ Borin (Thane)',
    '    ~ Hammer: damage 80/120/160 → 90/130/170; tooltip: … the ground, which deals [-80/120/160-] {+90/130/170+} damage. {+It stuns.+}',
    'Art, sound and other details: 1 changed',
    '  ~ Borin (Thane)',
    '    ~ Hammer: icon - normal: a.blp → b.blp',
  ]);
});

test('an ability that only has another id is the same ability', async () => {
  const { log } = await diffOf(mage([10, 20, 30]), mage([10, 20, 35], { id: 'A001' }));
  const lines = logAsText(
    log.filter(({ isMinor }) => !isMinor),
    {},
  ).join('\n');
  expect(lines).toContain('damage 10/20/30 → 10/20/35');
  expect(lines).not.toMatch(/^ *[+-] |added|removed/m);
});

test('damage is a range, lists name what came and went, and like changes are told once', async () => {
  expect((await linesOf({}, footman({ ua1b: 20, uabi: 'Aihn,AHhb' })))[1]).toBe(
    '  ~ Footman: damage 12–13 → 21–22; abilities: Defend → Holy Light',
  );
  const pack = (uhpm) => units(...['Ann', 'Bob', 'Cy', 'Cy'].map((unam, i) => type(`h00${i}`, 'hfoo', { unam, uhpm })));
  expect(await linesOf(pack(5), pack(6))).toEqual([
    'Units: 3 changed',
    '  ~ Ann and 2 more: life 5 → 6; likewise: Bob, Cy',
  ]);
});

test('a changed trigger is named', async () => {
  const { triggers } = await diffOf(triggerFiles(false), triggerFiles(false, [action('TriggerSleepAction', '2')]));
  expect(triggers).toEqual([{ change: 'changed', name: 'Last', differences: ['other events, conditions or actions'] }]);
});

test('writing without spaces is compared by its characters', () => {
  const text = (word) => `${'对目标单位造成伤害'.repeat(6)}${word}三秒`;
  expect(changedWords(text('击晕'), text('减速')).filter(({ mark }) => mark)).toEqual([
    { text: '击晕', mark: 'removed' },
    { text: '减速', mark: 'added' },
  ]);
});

test('map text stays text in Markdown', async () => {
  const name = '<img src=x>|n# [a](b) *c* _d_ `e` ~f~ &lt; \\';
  const { log } = await diffOf(footman({ unam: name }), footman({ unam: name, uhpm: 1 }));
  expect(logAsMarkdown(log, ['a_1.w3x', '*b*'], {})).toEqual([
    '# a\\_1.w3x → \\*b\\*',
    '',
    '## Units',
    '',
    '- **\\<img src=x\\> \\# \\[a\\](b) \\*c\\* \\_d\\_ \\`e\\` \\~f\\~ \\&lt; \\\\**: life 420 → 1',
  ]);
  expect(escapeMarkdown('@all https://a.b www.c.d :smile: \x1b[0m\u202e')).not.toMatch(
    /@all|:\/\/|www\.|:smile|[\p{Cc}\u202e]/u,
  );
});

test('the command writes Markdown and the script’s lines, with the usual exit codes', () => {
  const before = write('a.w3x', buildMap({ members: { 'war3map.j': script('one') } }));
  const after = write('b.w3x', buildMap({ members: { 'war3map.j': script('two'), ...LIFE_STORES['object data'] } }));
  expect(farsight('diff', before, after, '--markdown')).toMatchObject({
    status: 1,
    out: expect.stringContaining('# a.w3x → b.w3x\n\n## Units\n\n- **Footman**: life 420 → 450\n'),
  });
  expect(farsight('diff', before, after, '--script')).toMatchObject({
    status: 1,
    out: '@@ -1 +1 @@ main\n function main takes nothing returns nothing\n-call BJDebugMsg("one")\n+call BJDebugMsg("two")\n endfunction\n',
  });
  expect(farsight('diff', before, after, '--json', '--markdown').status).toBe(2);
});
