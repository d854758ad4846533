import { unlessDamaged } from '../errors.ts';
import { Stack } from '../archive/stack.ts';
import { TEXTURE_ENDINGS } from '../assets/paths.ts';
import { placedFacts } from '../objects/placed-unit.ts';
import type { TypeMessages } from './content-messages.ts';
import type { LoadedMap } from './loaded-map.ts';
import { objectHandlers } from './object-handlers.ts';

const ICON_SIDE = 64;

export function typeHandlers(loaded: LoadedMap): TypeMessages {
  const { findTypes, typeCard } = objectHandlers(() => loaded.database());
  /** What an answer has read of the game's files must still be there after a reload. */
  const keeping = <T>(answer: T): T => {
    void loaded.art?.keep();
    return answer;
  };
  return {
    findTypes,
    typeCard: (wanted) => typeCard(wanted).then(keeping),
    placedFacts: async (unit) => keeping(placedFacts(await loaded.database(), unit)),

    async icon(path) {
      const stack = loaded.art?.files.stack ?? new Stack(loaded.artLayers);
      const found = stack.findAny([path], TEXTURE_ENDINGS);
      if (!found) return null;
      const { decodePicture } = await import('../formats/image/decode.ts');
      return unlessDamaged(() => decodePicture(stack.load(found), { maxSide: ICON_SIDE })) ?? null;
    },
  };
}
