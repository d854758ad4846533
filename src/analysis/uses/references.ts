import type { FileEntry } from '../../contents/files.ts';
import type { ScriptView } from '../../contents/script-view.ts';
import { groupBy } from '../../math/group-by.ts';
import { fileKey, greyedKeyOf, keysLoading } from './file-keys.ts';
import { readCode } from './in-code.ts';
import { readFileUses, readSettingsUses } from './in-files.ts';
import { placedUse, readPlacedUses } from './in-placed.ts';
import { readOrphanedText, readTriggerUses, scriptName } from './in-triggers.ts';
import { readTypeUses } from './in-types.ts';
import type { MapParts } from './map-parts.ts';
import { Mentions } from './mentions.ts';
import type { Placed, Target, Use } from './use.ts';

/** The functions that the editor writes to repeat its other files. What they name is listed by those files. */
const EDITOR_FUNCTION =
  /^(?:InitSounds|InitGlobals|InitRandomGroups|Init(?:Upgrades|TechTree)_Player\d+|Create(?:Regions|Cameras|All(?:Items|Destructables)|(?:Units|Buildings)ForPlayer\d+|Neutral(?:Hostile|Passive)(?:Buildings)?)|(?:Unit|Doodad|ItemTable)\d+_DropItems)$/;

/** Gives the name of the function around each position, which must not go backwards. */
export function functionReader({ outline }: ScriptView): (at: number) => string | undefined {
  let next = 0;
  return (at) => {
    while (next < outline.length && outline[next].at <= at) next++;
    return outline[next - 1]?.name;
  };
}

/** What refers to what in a map. */
export class References {
  readonly parts: MapParts;
  readonly mentions = new Mentions();
  /** What is wrong with each model that cannot be read. */
  readonly brokenModels: ReadonlyMap<FileEntry, string>;
  /** The uses of icons, by the key of the greyed form that the game looks for. */
  readonly #greyed: ReadonlyMap<string, Use[]>;
  #stockMentions: Mentions | undefined;

  constructor(parts: MapParts) {
    const { map, members, database, script, triggers, files, speaker } = (this.parts = parts);
    const { mentions } = this;
    const language = script?.language ?? map.info?.scriptLanguage ?? 'jass';
    readTriggerUses(triggers, { language, speaker, isOnlySource: !script }, mentions);
    readPlacedUses(map, mentions);
    readTypeUses(database.ofMap(), mentions);
    readSettingsUses(members, mentions);
    if (script) this.#readScript(script);
    else if (!triggers.complete) readOrphanedText(members, language, mentions);
    this.brokenModels = readFileUses(files, members, mentions);
    const icons = [...mentions.files].filter(([key]) => key.endsWith('.blp'));
    this.#greyed = new Map(
      groupBy(icons, ([key]) => greyedKeyOf(key)).map((group) => [
        greyedKeyOf(group[0][0]),
        group.flatMap(([, uses]) => uses),
      ]),
    );
  }

  #readScript(script: ScriptView): void {
    const { map } = this.parts;
    const functionAt = functionReader(script);
    // A protector deletes the editor's files, and then only these functions tell of the sounds.
    const isRepeated = (name: string): boolean =>
      EDITOR_FUNCTION.test(name) &&
      (name === 'InitSounds'
        ? map.sounds.length > 0
        : name !== 'InitGlobals' || this.parts.triggers.variables.length > 0);
    const siteAt = (line: number, detail: string, at: number): Use | undefined => {
      const name = functionAt(at) ?? script.member;
      return isRepeated(name) ? undefined : { kind: 'script', name, detail, place: { kind: 'script', line } };
    };
    readCode({ ...script, siteAt, variables: this.parts.variables, strings: map.strings }, this.mentions);
  }

  /** What the types that the map leaves alone refer to. They are many, and few questions need them. */
  get stockMentions(): Mentions {
    if (this.#stockMentions) return this.#stockMentions;
    const mentions = new Mentions();
    readTypeUses(
      this.parts.database.all().filter(({ status }) => status === 'stock'),
      mentions,
    );
    return (this.#stockMentions = mentions);
  }

  /** Whatever refers to something. Empty for a kind that nothing can refer to. */
  usesOf(target: Target): Use[] {
    const { mentions } = this;
    switch (target.kind) {
      case 'type': {
        const type = { kind: target.of, id: target.id };
        const isAdded = this.parts.database.get(type.id, type.kind)?.status === 'added';
        return [...mentions.usesOfType(type), ...(isAdded ? [] : this.stockMentions.usesOfType(type))];
      }
      case 'variable':
      case 'sound':
        return mentions.names.get(scriptName(target.name)) ?? [];
      case 'import':
        // The list leaves out the editor's own folder.
        return [target.name, `war3mapImported\\${target.name}`].flatMap((name) => this.usesOfFile(name));
      case 'file':
        return [
          ...this.usesOfFile(target.name),
          ...keysLoading(fileKey(target.name)).flatMap((key) => this.stockMentions.files.get(key) ?? []),
        ];
      case 'region':
      case 'camera':
      case 'unit':
      case 'doodad':
        return usesOfPlaced(this.parts, target, () => this);
      default:
        return [];
    }
  }

  /** The map's own uses of one of its files. */
  usesOfFile(name: string): Use[] {
    const key = fileKey(name);
    const uses = keysLoading(key).flatMap((each) => this.mentions.files.get(each) ?? []);
    const isItself = ({ place }: Use): boolean => place.kind === 'file' && place.name === name;
    return [...new Set([...uses, ...(this.#greyed.get(key) ?? [])])].filter((use) => !isItself(use));
  }
}

/** Most placed objects have no variable, and for those the references need not be read. */
export function usesOfPlaced({ map, variables }: MapParts, { kind, index }: Placed, read: () => References): Use[] {
  const named = [...variables].filter(([, place]) => place.kind === kind && place.index === index);
  const number = kind === 'region' ? map.regions[index].number : -1;
  const gates = map.units.flatMap(({ waygate }, at) =>
    number >= 0 && waygate === number ? placedUse(map, { kind: 'unit', index: at }, 'Leads to it') : [],
  );
  return [...named.flatMap(([name]) => read().mentions.names.get(name) ?? []), ...gates];
}
