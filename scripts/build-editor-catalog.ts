/**
 * Rewrites the catalog's argument counts and its names of fields, abilities, buffs and upgrades from extracted
 * installations, oldest first: `npm run catalog:editor -- FOLDER…`. It takes only ids, counts and names.
 */
import { writeFileSync } from 'node:fs';
import { openInstallation } from '../src/archive/game/installation.ts';
import { Stack } from '../src/archive/stack.ts';
import { filesAt } from '../src/cli/input.ts';
import { argumentCountsOf, TRIGGER_DATA } from '../src/formats/triggers/trigger-data.ts';
import { GameTables } from '../src/map/game-tables.ts';
import { PROFILES } from '../src/map/type-fields.ts';

const METADATA = ['Unit', 'Destructable', 'Ability', 'AbilityBuff', 'Upgrade', 'Misc'].map(
  (kind) => `Units\\${kind}MetaData.slk`,
);

const counts: Record<string, number>[] = [{}, {}, {}, {}];
const fields: Record<string, string> = {};
const names: Record<string, string> = {};

for (const folder of process.argv.slice(2)) {
  const game = new GameTables(new Stack(openInstallation(filesAt(folder)).layers('L')));
  argumentCountsOf(game.files.read(TRIGGER_DATA)!).forEach((ofKind, kind) =>
    Object.assign(counts[kind], Object.fromEntries(ofKind)),
  );
  for (const path of [...METADATA, 'Doodads\\DoodadMetaData.slk']) {
    for (const [id, row] of game.table(path) ?? []) {
      const name = game.words(row.get('displayname') ?? '').replace(/ ?%[ds]/g, '');
      const key = path.includes('Misc') ? `${row.get('section')?.toLowerCase()} ${row.get('field')}` : id;
      if (name && !name.startsWith('WESTRING')) fields[key] = name;
    }
  }
  for (const path of PROFILES.filter((profile) => /(Ability|Upgrade)Strings/.test(profile))) {
    for (const [id, row] of game.table(path) ?? []) {
      const name = (row.get('name') ?? row.get('bufftip') ?? row.get('editorname'))?.split(',')[0].replaceAll('"', '');
      if (name && id.length === 4) names[id] = name;
    }
  }
}

for (const [file, data] of Object.entries({ 'argument-counts': counts, fields, 'other-names': names })) {
  writeFileSync(
    new URL(`../src/catalog/data/${file}.json`, import.meta.url),
    `${JSON.stringify(data, null, 1).replace(/^ +/gm, '')}\n`,
  );
}
