import type { FileStore } from '../../archive/archive.ts';
import type { References } from '../uses/references.ts';
import { damagedFiles, missingStrings, unknownTypes } from './data.ts';
import { FileCheck } from './files.ts';
import { RULES, SEVERITIES, type Finding } from './finding.ts';
import { outsideMap, startsAndMines } from './ground.ts';

const ORDER = Object.keys(RULES);

/** What is wrong with a map, gravest first. `stores` are the places where the game looks for the map's files. */
export function checkMap(references: References, stores: FileStore[]): Finding[] {
  const { map, script } = references.parts;
  const { terrain } = map;
  return [
    ...damagedFiles(references),
    ...new FileCheck(references, stores).findings(),
    ...unknownTypes(references),
    ...missingStrings(references),
    ...(terrain ? [...startsAndMines(map, terrain, stores, script?.text), ...outsideMap(map, terrain)] : []),
  ].sort(
    (a, b) =>
      SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity) || ORDER.indexOf(a.rule) - ORDER.indexOf(b.rule),
  );
}
