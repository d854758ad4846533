import { randomIdWords } from '../../catalog/words.ts';
import { stockName } from '../../catalog/objects.ts';
import type { ObjectKind } from '../../formats/object-data.ts';
import { groupBy } from '../../math/group-by.ts';
import { KIND_NAMES } from '../../objects/card-words.ts';
import { STANDS } from '../uses/in-placed.ts';
import { BASE_FIELD, CUSTOM_ID } from '../uses/in-types.ts';
import type { References } from '../uses/references.ts';
import type { Use } from '../uses/use.ts';
import { usedAt, usersInWords, type Finding } from './finding.ts';
import { isLive, weigh } from './live.ts';

/** What a requirement can name besides a type: any hero, altar, or town hall of a tier. Makers write the rest for nothing. */
const NO_TYPE = /^(?:HERO|TALT|TWN\d|none|null|0000|xxxx)$/i;

const isPlaced = ({ kind, detail }: Use): boolean => kind.startsWith('placed') && detail.startsWith(STANDS);

export function unknownTypes(references: References): Finding[] {
  const { database, map } = references.parts;
  const [major, minor] = map.info?.gameVersion ?? [1, 0];
  const [knownMajor, knownMinor] = database.patch.split('.').map((part) => parseInt(part, 10));
  const isNewer = major > knownMajor || (major === knownMajor && minor > knownMinor);
  const { neededIds } = references.mentions;
  // The game's own values name a few ids that are no type, and maps inherit them.
  const isKnown = (id: string, kinds: readonly ObjectKind[] = []): boolean =>
    NO_TYPE.test(id) ||
    Boolean(randomIdWords(id) ?? stockName(id)) ||
    (!CUSTOM_ID.test(id) && kinds.some((kind) => references.stockMentions.isUsed({ kind, id })));
  const unknown = [...neededIds.values()].filter(({ id, kinds }) => !database.get(id, kinds) && !isKnown(id, kinds));
  return groupBy(unknown, ({ id }) => id).map((group): Finding => {
    const [{ id, kinds }] = group;
    const all = group.flatMap((needed) => needed.uses);
    const mayBeStock = isNewer && !CUSTOM_ID.test(id);
    const isGrave = all.some((use) => isPlaced(use) || use.detail === BASE_FIELD);
    const { uses, severity, remark } = weigh(
      all,
      (use) => isLive(use, references),
      mayBeStock ? 'note' : isGrave ? 'error' : 'warning',
    );
    const what = `${kinds?.map((kind) => KIND_NAMES[kind]).join(' or ') ?? 'type'} ${id}`;
    const lack = mayBeStock
      ? `is in neither the map nor patch ${database.patch}, though a newer game may have it`
      : 'is in neither the map nor the game';
    const message = `The ${what} ${lack}. It is named by ${usersInWords(uses)}${remark}`;
    return { rule: 'unknown-type', severity, message, ...usedAt(uses) };
  });
}

export function missingStrings(references: References): Finding[] {
  return [...references.mentions.missingStrings]
    .sort(([a], [b]) => a - b)
    .map(([number, uses]) => {
      const isSeen = (use: Use): boolean => isLive(use, references) && !/^(?:Player|Force) names$/.test(use.detail);
      return {
        rule: 'missing-string',
        severity: uses.some(isSeen) ? 'error' : 'warning',
        message: `String ${number} (TRIGSTR_${String(number).padStart(3, '0')}) is not in war3map.wts. It is needed by ${usersInWords(uses)}`,
        ...usedAt(uses),
      };
    });
}

/** The warnings of reading that other rules report one by one. */
const REPORTED = /^It (?:refers to strings? |places the types? |lacks \d+ imported model)/;
/** Only the editor reads these, so protectors damage them on purpose. */
const EDITOR_ONLY = /^(?:war3map(?:\.(?:wtg|wct|w3r|w3c|w3s|imp)|Units\.doo)|\((?:listfile|attributes)\))$/;

export function damagedFiles({ parts: { map, members } }: References): Finding[] {
  const warnings = new Map([...map.warnings, ...members.warnings].map((each) => [each.member + each.message, each]));
  return [...warnings.values()]
    .filter(({ message }) => !REPORTED.test(message))
    .map(({ member, message }) => {
      const isLost = /^Could not be read|^The (?:map info|terrain) is missing/.test(message);
      const isVital = isLost && /^war3map\.(?:w3[eiutabdhq]|doo|wts|j|lua)$/.test(member);
      return {
        rule: 'damaged-file',
        severity: isVital ? 'error' : EDITOR_ONLY.test(member) ? 'note' : 'warning',
        message: member.startsWith('(archive') ? message : `${member}: ${message}`,
        place: members.archive.has(member) ? { kind: 'file', name: member } : { kind: 'info' },
      };
    });
}
