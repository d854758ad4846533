import { problemOf } from '../errors.ts';
import type { Archive } from '../archive/archive.ts';
import { type ReadContext } from '../formats/reader.ts';
import { MapText } from '../formats/text/decode.ts';
import { readStrings, resolveString, type StringTable } from '../formats/wts.ts';
import { localisedMember } from './locales.ts';
import type { ReadOptions, Warning } from './types.ts';

/** Reads the members of a map or campaign so that each fails alone, with a warning. */
export class Members {
  readonly archive: Archive;
  /** `war3map` or `war3campaign`. */
  readonly prefix: string;
  readonly warnings: Warning[];
  readonly text: MapText;
  readonly strings: StringTable;

  constructor(archive: Archive, prefix: string, options: ReadOptions, warnings: Warning[] = []) {
    this.archive = archive;
    this.prefix = prefix;
    this.warnings = warnings;
    const samples = (): Uint8Array[] => [`${prefix}.wts`, 'war3map.j', 'scripts\\war3map.j'].flatMap(this.#quietly);
    this.text = new MapText(samples, options.encoding);
    for (const message of archive.warnings) this.warn('(archive)', message);

    const name = `${prefix}.wts`;
    const translation = localisedMember(archive, name, options.locale);
    this.strings = {
      ...this.read(name, readStrings),
      ...(translation && this.read(translation.path, readStrings, translation.languageId)),
    };
  }

  warn(member: string, message: string): void {
    if (!this.warnings.some((known) => known.member === member && known.message === message)) {
      this.warnings.push({ member, message });
    }
  }

  /** Undefined if the member is absent or broken. */
  read<T>(member: string, parse: (bytes: Uint8Array, context: ReadContext) => T, languageId?: number): T | undefined {
    try {
      const bytes = this.archive.read(member, languageId);
      return bytes && parse(bytes, { text: this.text.decode, warn: (message) => this.warn(member, message) });
    } catch (error) {
      this.warn(member, `Could not be read: ${problemOf(error)}`);
      return undefined;
    }
  }

  /** Like `read`, for binary members, whose strings may be trigger string references. */
  readResolved<T>(member: string, parse: (bytes: Uint8Array, context: ReadContext) => T): T | undefined {
    const text = (bytes: Uint8Array): string => resolveString(this.text.decode(bytes), this.strings);
    return this.read(member, (bytes, context) => parse(bytes, { ...context, text }));
  }

  readonly #quietly = (member: string): Uint8Array[] => {
    try {
      const bytes = this.archive.read(member);
      return bytes ? [bytes] : [];
    } catch (error) {
      problemOf(error);
      return [];
    }
  };
}
