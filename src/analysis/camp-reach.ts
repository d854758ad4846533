import type { Archive } from '../archive/archive.ts';
import { unlessDamaged } from '../errors.ts';
import { CELL } from '../formats/cells.ts';
import { decodeBytewise } from '../formats/text/decode.ts';

/** The reach of a camp where the map's gameplay constants change it. The page needs it before any object database. */
export function campReachOf({ map, campaign }: { map: Archive; campaign?: Archive }): number | undefined {
  const bytes = unlessDamaged(() => map.read('war3mapMisc.txt') ?? campaign?.read('war3campaignMisc.txt'));
  const cells = bytes && /^CreepCampPathingCellDistance="?(\d+)/im.exec(decodeBytewise(bytes))?.[1];
  return cells ? Number(cells) * CELL : undefined;
}
