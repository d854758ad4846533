import type { Options } from './options.ts';

export interface Row {
  measure: string;
  map: string;
  ours: string;
  other?: string;
  ratio?: number;
  goal: string;
  /** Undefined where there is nothing to compare with. */
  isMet?: boolean;
}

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

export const milliseconds = (time: number): string => `${time.toFixed(time < 100 ? 1 : 0)} ms`;
export const megabytes = (bytes: number): string => `${(bytes / 1e6).toFixed(1)} MB`;
export const timing = (samples: number[]): string => `${milliseconds(median(samples))} (n=${samples.length})`;

function cellsOf({ measure, map, ours, other = '', ratio, goal, isMet }: Row): string[] {
  const verdict = isMet === undefined ? '–' : isMet ? 'met' : '**missed**';
  // Rounded down, so that a miss never prints as the goal.
  const times = ratio === undefined ? '' : `${(Math.floor(ratio * 10) / 10).toFixed(1)}×`;
  return [measure, map, ours, other, times, goal, verdict];
}

export class Report {
  readonly #rows: Row[] = [];
  readonly #notes = new Set<string>();

  add(row: Row): void {
    this.#rows.push(row);
    console.error(cellsOf(row).filter(Boolean).join(' · '));
  }

  /** A row whose goal is to be `factor` times faster than the peer. */
  race(measure: string, map: string, factor: number, ours: number[], peer?: number[]): void {
    const ratio = peer && median(peer) / median(ours);
    const isMet = ratio === undefined ? undefined : ratio >= factor;
    const other = peer ? timing(peer) : 'not measured';
    this.add({ measure, map, ours: timing(ours), other, ratio, goal: `${factor}× faster`, isMet });
  }

  note(text: string): void {
    this.#notes.add(text);
  }

  toMarkdown(): string {
    const measures = [...new Set(this.#rows.map((row) => row.measure))];
    const rows = measures.flatMap((measure) => this.#rows.filter((row) => row.measure === measure)).map(cellsOf);
    const head = ['Measure', 'Map', 'Farsight', 'Compared with', 'Ratio', 'Goal', 'Result'];
    const table = [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
    const total = (isMet: boolean): number => this.#rows.filter((row) => row.isMet === isMet).length;
    const notes = [...this.#notes].map((note) => `- ${note}`);
    return [...table, '', `${total(true)} met, ${total(false)} missed.`, '', ...notes].join('\n');
  }
}
