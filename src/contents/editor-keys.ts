import type { GameTables } from '../map/game-tables.ts';

/** The names that the editor gives to new things. One that lacks a translation saves the key itself. */
const DEFAULT_NAMES = new Map([
  ['VARIABLESCATEGORY', 'Variables'],
  ['INITIALIZATION', 'Initialization'],
  ['MELEEINITIALIZATION', 'Melee Initialization'],
  ['MELEEINITIALIZATION_COMMENT', 'Melee initialization for all players'],
  ['UNTITLEDTRIGGER', 'Untitled Trigger'],
  ['UNTITLEDTRIGGERCATEGORY', 'Untitled Category'],
  ['UNTITLEDTRIGGERCOMMENT', 'Untitled Comment'],
  ['UNTITLEDCATEGORY', 'Untitled Category'],
  ['UNTITLEDCOMMENT', 'Untitled Comment'],
  ['UNTITLEDSCRIPT', 'Untitled Script'],
  ['UNTITLEDVARIABLE', 'Untitled Variable'],
]);

/** Turns each `WESTRING_` key in a name into words: the game's, else ours, else the key's own. A number after it stays. */
export function withoutKeys(text: string, game?: GameTables): string {
  return text.replace(/WESTRING_([A-Z][A-Z\d]*(?:_[A-Z][A-Z\d]*)*)/g, (key, name: string) => {
    // Newer games give two forms, with a comma between them.
    const fromGame = game?.words(key).replace(/^(.+), \1$/, '$1') ?? key;
    if (!fromGame.startsWith('WESTRING_')) return fromGame;
    return DEFAULT_NAMES.get(name) ?? name[0] + name.slice(1).toLowerCase().replaceAll('_', ' ');
  });
}
