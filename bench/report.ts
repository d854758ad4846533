import type { Options } from './options.ts';

export const mean = (samples: number[]): number => samples.reduce((sum, value) => sum + value, 0) / samples.length;

export function median(samples: number[]): number {
  const sorted = samples.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** At least one sample, and no more once the time budget is spent. */
export async function sample<T>(most: number, { budget }: Options, take: () => Promise<T>): Promise<T[]> {
  const end = performance.now() + budget * 1000;
  const samples = [await take()];
  while (samples.length < most && performance.now() < end) samples.push(await take());
  return samples;
}

export const milliseconds = (time: number): string => `${time.toFixed(time < 20 ? 1 : 0)} ms`;
export const megabytes = (bytes: number): string => `${(bytes / 1e6).toFixed(1)} MB`;
/** Rounded down, so that a miss never prints as the goal. */
export const times = (ratio: number): string => `${(Math.floor(ratio * 10) / 10).toFixed(1)}×`;

interface Cell {
  table: string;
  column: string;
  /** Rows of one name under different measures differ in this. */
  key: string;
  row: string;
  goal: string;
  text: string;
  isMet?: boolean;
}

/** Another program, its times, and how many times faster Farsight should be. One that is not in the run gets no row. */
export type Rival = [who: { name: string } | undefined, samples: number[] | undefined, goal?: number];

/** One column of a table. */
export interface Table {
  add(measure: string, text: string, goal?: string, isMet?: boolean): void;
  race(measure: string, ours: number[], rivals: Rival[]): void;
}

const unique = (values: string[]): string[] => [...new Set(values)];

export class Report {
  readonly #cells: Cell[] = [];
  readonly #notes = new Set<string>();

  table(table: string, column: string): Table {
    const put = (key: string, row: string, text: string, goal = '', isMet?: boolean): void => {
      this.#cells.push({ table, column, key, row, goal, text, isMet });
      console.error([table, column, key, text, isMet === false && `missed ${goal}`].filter(Boolean).join(' · '));
    };
    return {
      add: (measure, ...rest) => put(measure, measure, ...rest),
      race(measure, ours, rivals) {
        put(measure, `**${measure}**`, milliseconds(median(ours)));
        if (ours.length > 1) console.error(`  samples: ${ours.map(milliseconds).join(', ')}`);
        for (const [who, samples, goal] of rivals) {
          if (!who) continue;
          const ratio = samples ? median(samples) / median(ours) : NaN;
          const text = samples ? `${times(ratio)} (${milliseconds(median(samples))})` : 'it fails';
          const isMet = goal && samples ? ratio >= goal : undefined;
          put(`${measure}, against ${who.name}`, `against ${who.name}`, text, goal ? `${goal}×` : '', isMet);
        }
      },
    };
  }

  note(text: string): void {
    this.#notes.add(text);
  }

  #markdownOf(table: string): string[] {
    const cells = this.#cells.filter((cell) => cell.table === table);
    const columns = unique(cells.map(({ column }) => column));
    const rows = unique(cells.map(({ key }) => key)).map((key) => {
      const own = cells.filter((cell) => cell.key === key);
      const texts = columns
        .map((column) => own.find((cell) => cell.column === column))
        .map((cell) => (cell ? cell.text + (cell.isMet === false ? ' ✗' : '') : ''));
      return [own[0].row, own[0].goal, ...texts];
    });
    const head = ['', 'Goal', ...columns];
    return [`### ${table}`, '', ...[head, head.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`), ''];
  }

  toMarkdown(): string {
    const tables = unique(this.#cells.map(({ table }) => table)).flatMap((table) => this.#markdownOf(table));
    const total = (isMet: boolean): number => this.#cells.filter((cell) => cell.isMet === isMet).length;
    const notes = [...this.#notes].map((note) => `- ${note}`);
    return [...tables, `${total(true)} met, ${total(false)} missed (✗).`, '', ...notes].join('\n');
  }
}
