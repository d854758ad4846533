import { baseName, type FileStore } from '../../archive/archive.ts';
import { listImports, type FileEntry } from '../../contents/files.ts';
import { fewOf } from '../../formats/text/few.ts';
import { NO_MODEL } from '../../map/lacking-models.ts';
import { byteSize } from '../../math/byte-size.ts';
import { familyOf, fileKey, greyedKeyOf, keysLoading, plainPath, spellingsOf, stemOf } from '../uses/file-keys.ts';
import type { NeededFile } from '../uses/mentions.ts';
import type { References } from '../uses/references.ts';
import type { Use } from '../uses/use.ts';
import { usedAt, usersInWords, type Finding } from './finding.ts';
import { isRecent } from '../../map/edition.ts';
import { isGameFile, isInGameFolder, isUnderGameFolder } from './game-paths.ts';
import { isLive, weigh } from './live.ts';

const IMPORT_FOLDER = /^war3(?:map|campaign)imported\\/;
/** The game opens these by name. */
const OWN_FILE = /^(?:war3(?:map|campaign)[^\\]*|\(\w+\)|conversation\.json|w3x2lni\\.*|.*\.(?:slk|j|lua|w3x|w3m))$/;
/** The game's folders where makers put files of their own, rather than replace the game's. */
const SHARED_FOLDER =
  /^(?:textures|ui|units|doodads|buildings|pathtextures|replaceabletextures\\\w*buttons\w*)\\[^\\]+$/;
const MANY_IMPORTS = 20;
const MIN_FRAGMENT = 3;

/** Judges a map's files, and the files that it asks for. */
export class FileCheck {
  readonly #references: References;
  readonly #stores: FileStore[];
  readonly #isNewer: boolean;
  /** The keys of the import list's entries. */
  readonly #listed: Set<string>;
  /** The files that nothing is seen to use, but whose path the script may put together. */
  readonly #doubtful: FileEntry[] = [];
  /** By name. */
  readonly #unused = new Map<string, FileEntry>();

  /** `stores` are the places where the game looks for the map's files. */
  constructor(references: References, stores: FileStore[]) {
    const { map, members } = references.parts;
    this.#references = references;
    this.#stores = stores;
    this.#isNewer = isRecent(map.info);
    this.#listed = new Set(listImports(members).map(({ path, member }) => fileKey(member ?? path)));
    this.#findUnused();
  }

  findings(): Finding[] {
    return [...this.#missing(), ...this.#broken(), ...this.#unusedImports(), ...this.#unjudged()];
  }

  #isImport({ name, named }: FileEntry): boolean {
    if (!named || OWN_FILE.test(plainPath(name))) return false;
    // A project folder also holds sources and notes, which are not packed into the map.
    return familyOf(name) !== undefined || /\.(?:fdf|toc|ttf|otf)$/i.test(name) || this.#listed.has(fileKey(name));
  }

  #replacesGameFile(key: string): boolean {
    if (keysLoading(key).some(isGameFile) || /^(?:units|ui|doodads)\\[^\\]+\.txt$/.test(key)) return true;
    return this.#isNewer && isInGameFolder(key) && !SHARED_FOLDER.test(key);
  }

  /** Whether the script joins texts that could give this path. */
  #mayBeBuilt(name: string): boolean {
    const { fragments, words } = this.#references.mentions;
    const stems = [stemOf(plainPath(name)), ...keysLoading(fileKey(name)).map(stemOf)];
    const isGreyed = stems[0] === greyedKeyOf(baseName(stems[0]).slice(3));
    const ending = plainPath(name).slice(stems[0].length);
    const joinsEnding = spellingsOf(`x${ending}`).some((path) => fragments.has(path.slice(1)));
    const startsIt = (stem: string): boolean => {
      for (let length = MIN_FRAGMENT; length <= stem.length; length++) {
        const start = stem.slice(0, length);
        // A bare word is joined to many things, so it counts only if the rest is a number or an extension is added too.
        if (fragments.has(start) && (start.includes('\\') || (joinsEnding && /^\d*$/.test(stem.slice(length)))))
          return true;
      }
      return false;
    };
    const isNamed = (base: string): boolean =>
      (joinsEnding && (words.has(base) || fragments.has(base.replace(/\d+$/, '') || '.'))) ||
      spellingsOf(base + ending).some((path) => fragments.has(path) || fragments.has(`\\${path}`));
    const icon = isGreyed ? [`replaceabletextures\\commandbuttons\\${baseName(stems[0]).slice(3)}`] : [];
    return [...stems, ...icon].some((stem) => startsIt(stem) || isNamed(baseName(stem)));
  }

  /** A file is used if something other than an unused file refers to it. */
  #findUnused(): void {
    const candidates = this.#references.parts.files.filter(
      (file) => this.#isImport(file) && !this.#replacesGameFile(fileKey(file.name)),
    );
    for (const file of candidates) this.#unused.set(file.name, file);
    const dependants = new Map<string, FileEntry[]>();
    const used: FileEntry[] = [];
    for (const file of candidates) {
      const uses = this.#references.usesOfFile(file.name).filter(({ isOff }) => !isOff);
      const holders = uses.flatMap(({ place }) =>
        place.kind === 'file' && this.#unused.has(place.name) ? place.name : [],
      );
      for (const holder of holders) if (!dependants.get(holder)?.push(file)) dependants.set(holder, [file]);
      if (uses.length > holders.length) used.push(file);
      else if (this.#mayBeBuilt(file.name)) {
        used.push(file);
        if (uses.length === 0) this.#doubtful.push(file);
      }
    }
    for (let file; (file = used.pop());) {
      if (this.#unused.delete(file.name)) for (const next of dependants.get(file.name) ?? []) used.push(next);
    }
  }

  #isLive(use: Use): boolean {
    return !(use.place.kind === 'file' && this.#unused.has(use.place.name)) && isLive(use, this.#references);
  }

  #missing(): Finding[] {
    const { mentions, parts } = this.#references;
    const present = new Set(
      parts.files.flatMap(({ name }) => (/_portrait\./i.test(name) ? fileKey(name) : keysLoading(fileKey(name)))),
    );
    const elsewhere = new Map(parts.files.map(({ name }) => [baseName(fileKey(name)), name]));
    const exists = (key: string, { path, family = familyOf(path) }: NeededFile): boolean => {
      const forms = family === 'model' ? ['', '0', '1', '_V1'] : [''];
      const paths = forms.flatMap((form) => spellingsOf(family ? stemOf(path) + form : path, family));
      return (
        present.has(key) ||
        paths.some((each) => isGameFile(fileKey(each)) || this.#stores.some((store) => store.has(each)))
      );
    };
    const findings: Finding[] = [];
    const unknown: NeededFile[] = [];
    for (const [key, needed] of mentions.neededFiles) {
      if (NO_MODEL.test(baseName(stemOf(stemOf(key))).trim()) || exists(key, needed)) continue;
      const isImport = IMPORT_FOLDER.test(key) || this.#listed.has(key);
      if (!isImport && this.#isNewer && isUnderGameFolder(key)) {
        unknown.push(needed);
        continue;
      }
      // Makers name a model that never existed in order to show nothing, but one without its texture is a mistake.
      const isGrave = isImport || needed.uses.some(({ kind }) => kind === 'file');
      const { uses, severity, remark } = weigh(needed.uses, (use) => this.#isLive(use), isGrave ? 'error' : 'warning');
      const twin = elsewhere.get(baseName(key));
      const hint = twin ? `. The map has a file of that name at ${twin}` : '';
      const message = `${needed.path} is missing. It is needed by ${usersInWords(uses)}${remark}${hint}`;
      findings.push({ rule: 'missing-file', severity, message, ...usedAt(uses) });
    }
    const isReported = (path: string): boolean =>
      [path, `war3mapImported\\${path}`].some((each) => mentions.neededFiles.has(fileKey(each)));
    const imports = listImports(parts.members);
    const listed = imports
      .filter(
        ({ path, member }) => !member && !isReported(path) && path.trim() !== '' && !OWN_FILE.test(plainPath(path)),
      )
      .map(({ path }) => path);
    const absent = imports.filter(({ member }) => !member);
    // One cause behind hundreds of findings is worth saying first.
    if (absent.length >= MANY_IMPORTS && absent.length >= imports.length * 0.9) {
      findings.unshift({
        rule: 'missing-file',
        severity: findings.some(({ severity }) => severity === 'error') ? 'error' : 'warning',
        message: `The map seems to have been packed without its imports: it lacks ${absent.length} of the ${imports.length} in its list`,
        place: { kind: 'import', name: absent[0].path },
      });
    } else if (listed.length > 0) {
      const what = listed.length > 1 ? `${listed.length} files` : 'a file';
      const message = `The import list names ${what} that the map lacks and is not seen to need: ${fewOf(new Set(listed))}`;
      findings.push({ rule: 'missing-file', severity: 'note', message, place: { kind: 'import', name: listed[0] } });
    }
    if (unknown.length > 0) {
      const what = unknown.length > 1 ? `${unknown.length} files` : 'a file';
      const message = `The map asks for ${what} that it lacks and that a game newer than 1.27 may have: ${fewOf(new Set(unknown.map(({ path }) => path)))}`;
      findings.push({ rule: 'not-checked', severity: 'note', message, ...usedAt(unknown.map(({ uses }) => uses[0])) });
    }
    return findings;
  }

  #broken(): Finding[] {
    return [...this.#references.brokenModels].flatMap(([{ name, label, size, named }, problem]): Finding[] => {
      // An empty file is the usual way to hide one of the game's models.
      if (size === 0 && isGameFile(fileKey(name))) return [];
      const uses = this.#references.usesOfFile(name).filter((use) => this.#isLive(use));
      const isUsed = named && (uses.length > 0 || isGameFile(fileKey(name)));
      const users = uses.length > 0 ? `. It is used by ${usersInWords(uses)}` : '';
      return [
        {
          rule: 'broken-model',
          severity: isUsed ? 'error' : 'warning',
          message: `${label} cannot be read: ${problem}${users}`,
          ...(uses.length > 0 && usedAt(uses)),
          place: { kind: 'file', name },
        },
      ];
    });
  }

  #unusedImports(): Finding[] {
    const { script, triggers, members } = this.#references.parts;
    const hasLostCode = !script && !triggers.complete && members.archive.has('war3map.wct');
    return [...this.#unused.values()]
      .sort((a, b) => b.storedSize - a.storedSize)
      .map(({ name, size, storedSize }) => {
        const uses = this.#references.usesOfFile(name);
        const isUnsure = this.#isNewer && isUnderGameFolder(fileKey(name)) && uses.length === 0;
        const why =
          uses.length > 0
            ? `is used only by ${usersInWords(uses)}, which ${uses[0].isOff ? 'is disabled' : 'nothing uses'}`
            : `is not used${isUnsure ? ', unless it replaces a file of a newer game than 1.27' : ''}`;
        return {
          rule: 'unused-import',
          severity: isUnsure || hasLostCode ? 'note' : 'warning',
          message: `${name} (${byteSize(size)}) ${why}`,
          place: { kind: 'file', name },
          size,
          storedSize,
        };
      });
  }

  #unjudged(): Finding[] {
    const note = (files: FileEntry[], words: string): Finding[] => {
      if (files.length === 0) return [];
      const size = byteSize(files.reduce((sum, file) => sum + file.size, 0));
      const message = `${files.length} file${files.length > 1 ? 's' : ''} (${size}) ${words}`;
      return [{ rule: 'not-checked', severity: 'note', message, place: { kind: 'file', name: files[0].name } }];
    };
    const unnamed = this.#references.parts.files.filter(({ named, kind }) => !named && kind !== 'data');
    const doubtful = fewOf(new Set(this.#doubtful.map(({ name }) => name)));
    const { script, triggers } = this.#references.parts;
    const message =
      'The map has no script or triggers to read, so the imports that only its code uses are listed as unused';
    const lacksCode = !script && !triggers.complete && this.#unused.size > 0;
    return [
      ...(lacksCode
        ? [{ rule: 'not-checked', severity: 'note', message, place: { kind: 'info' } } satisfies Finding]
        : []),
      ...note(unnamed, 'may or may not be used: the archive hides their names'),
      ...note(this.#doubtful, `may be used through paths that the script puts together: ${doubtful}`),
    ];
  }
}
