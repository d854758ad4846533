import { MapParts } from '../analysis/uses/map-parts.ts';
import { References, usesOfPlaced } from '../analysis/uses/references.ts';
import { MapSearch } from '../analysis/uses/search.ts';
import { triggerLinks } from '../analysis/uses/trigger-links.ts';
import { isPlaced } from '../analysis/uses/use.ts';
import { groupUses } from '../analysis/uses/used-by.ts';
import type { LoadedMap } from './loaded-map.ts';
import type { UsesMessages } from './uses-messages.ts';

const MAX_USES = 500;

export function usesHandlers(loaded: LoadedMap): UsesMessages {
  let known: { parts: MapParts; references?: References; search?: MapSearch } | undefined;
  /** The user's game files bring another database, and with it other names. */
  async function current(): Promise<NonNullable<typeof known>> {
    const database = await loaded.database();
    if (known?.parts.database === database) return known;
    return (known = { parts: new MapParts(loaded.map, loaded.members(), database, loaded.art?.game) });
  }
  const referencesOf = (state: NonNullable<typeof known>): References =>
    (state.references ??= new References(state.parts));

  return {
    async usesOf(target) {
      const state = await current();
      const read = (): References => referencesOf(state);
      return groupUses(isPlaced(target) ? usesOfPlaced(state.parts, target, read) : read().usesOf(target), MAX_USES);
    },
    placedVariables: async () => (await current()).parts.variables,
    triggerLinks: async (index) => triggerLinks((await current()).parts, index),
    async search(query) {
      const state = await current();
      return (state.search ??= new MapSearch(state.parts)).find(query);
    },
    async check() {
      const { checkMap } = await import('../analysis/check/check.ts');
      return checkMap(referencesOf(await current()), loaded.artStores);
    },
  };
}
