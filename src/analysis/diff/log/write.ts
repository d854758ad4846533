import type { LogEntry, LogLine, LogSection, Run } from './types.ts';

/** How a log is written out. */
interface Style {
  escape(text: string): string;
  mark(text: string, kind: NonNullable<Run['mark']>): string;
  head(entry: LogEntry, name: string): string;
  bullet: string;
  more(count: number): string;
}

const SIGNS = { added: '+', removed: '-', changed: '~' };
/** An entry whose lines are longer together gives each a line of its own. */
const MAX_INLINE = 110;

const TEXT: Style = {
  escape: (text) => text,
  mark: (text, kind) => (kind === 'added' ? `{+${text}+}` : `[-${text}-]`),
  head: ({ change }, name) => `${SIGNS[change]} ${name}`,
  bullet: '  ',
  more: (count) => `… and ${count} more (--all lists them)`,
};

/**
 * Keeps map text from becoming markup, HTML, a link, a mention or an emoji. Sites find addresses and mentions after
 * they have read the escapes, so an invisible word joiner breaks those.
 */
export function escapeMarkdown(text: string): string {
  return text
    .replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu, ' ')
    .replace(/[\\`*_[\]<>|~#&$]/g, '\\$&')
    .replace(/@|:(?=\/\/|[a-z\\+-]+:)|\bwww(?=\.)/gi, '$&\u2060');
}

const MARKDOWN: Style = {
  escape: escapeMarkdown,
  mark: (text, kind) => (kind === 'added' ? `**${text}**` : `~~${text}~~`),
  head: ({ change }, name) => `- ${change === 'changed' ? '' : change === 'added' ? 'New: ' : 'Removed: '}**${name}**`,
  bullet: '- ',
  more: (count) => `- … and ${count} more`,
};

function lineText({ label, runs }: LogLine, style: Style): string {
  const text = runs
    .map((run) => (run.mark ? style.mark(style.escape(run.text), run.mark) : style.escape(run.text)))
    .join('');
  return label ? `${style.escape(label)}${needsColon(runs) ? ':' : ''} ${text}` : text;
}

/** Numbers follow their label directly. */
export const needsColon = (runs: Run[]): boolean => runs.length > 1 || !/^-?\d[\d\s→/–.…-]*$/.test(runs[0]?.text ?? '');

/** Whether an entry's lines fit behind its name. */
export const isInline = ({ lines }: LogEntry): boolean =>
  lines.length <= 1 ||
  lines.reduce((sum, { label, runs }) => sum + label.length + runs.map(({ text }) => text).join('').length + 3, 0) <=
    MAX_INLINE;

function entryLines(entry: LogEntry, style: Style, indent: string): string[] {
  const head = indent + style.head(entry, style.escape(entry.name.trim() || '(no name)'));
  const lines = entry.lines.map((line) => lineText(line, style));
  const inner = entry.entries.flatMap((each) => entryLines(each, style, `${indent}  `));
  if (isInline(entry)) return [lines.length > 0 ? `${head}: ${lines.join('; ')}` : head, ...inner];
  return [head, ...lines.map((line) => `${indent}  ${style.bullet}${line}`), ...inner];
}

function sectionLines({ entries, limit }: LogSection, style: Style, indent: string, all = false): string[] {
  const listed = all ? entries : entries.slice(0, limit);
  const lines = listed.flatMap((entry) => entryLines(entry, style, indent));
  return listed.length < entries.length ? [...lines, indent + style.more(entries.length - listed.length)] : lines;
}

export interface WriteOptions {
  /** With the entries of the minor sections, however many. */
  all?: boolean;
}

/** A minor section this short is not worth folding. */
const MAX_UNFOLDED = 5;
export const isFolded = ({ isMinor, entries }: LogSection): boolean => isMinor && entries.length > MAX_UNFOLDED;

/** What to say first of a log that has only minor sections, or none. */
export function leadOf(log: LogSection[]): string | undefined {
  if (log.length === 0) return 'No differences.';
  return log.every(({ isMinor }) => isMinor) ? 'No stats, texts, terrain or placed units changed.' : undefined;
}

/** For a terminal. Changed words are marked as `git diff --word-diff` marks them. */
export function logAsText(log: LogSection[], { all }: WriteOptions): string[] {
  const lead = leadOf(log);
  return (lead ? [lead] : []).concat(
    log.flatMap((section) =>
      isFolded(section) && !all
        ? `${section.title}: ${section.summary} (--all lists them)`
        : [`${section.title}: ${section.summary}`, ...sectionLines(section, TEXT, '  ', all), ''],
    ),
  );
}

export function logAsMarkdown(
  log: LogSection[],
  versions: [older: string, newer: string],
  { all }: WriteOptions,
): string[] {
  const lead = leadOf(log);
  const folded = all ? [] : log.filter(isFolded);
  return [
    `# ${versions.map(escapeMarkdown).join(' → ')}`,
    ...(lead ? ['', lead] : []),
    ...log
      .filter((section) => !folded.includes(section))
      .flatMap((section) => ['', `## ${section.title}`, '', ...sectionLines(section, MARKDOWN, '', all)]),
    ...(folded.length > 0
      ? ['', '## Also changed', '', ...folded.map(({ title, summary }) => `- ${title}: ${summary}`)]
      : []),
  ];
}
