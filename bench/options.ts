import { Command, InvalidArgumentError, Option } from 'commander';
import type { Quality } from '../src/storage/settings.ts';

export const PARTS = [
  'parse',
  'growth',
  'load',
  'cold',
  'frames',
  'calls',
  'still',
  'game',
  'models',
  'scale',
  'leak',
  'gallery',
] as const;
export type Part = (typeof PARTS)[number];

export interface Options {
  parts: Part[];
  maps?: string[];
  parses: number;
  loads: number;
  frames: number;
  budget: number;
  quality: Quality;
  peer: boolean;
  against?: string;
  shared: string;
  pictures?: string;
}

function count(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('Give a whole number above 0.');
  return Number(text);
}

function parts(text: string): Part[] {
  return text.split(',').map((name) => {
    const part = PARTS.find((known) => known === name);
    if (!part) throw new InvalidArgumentError(`Choose from ${PARTS.join(', ')}.`);
    return part;
  });
}

export function readOptions(): Options {
  return new Command('npm run bench --')
    .description('Measures Farsight beside mdx-m3-viewer. The method is in docs/performance.md.')
    .option('--parts <list>', 'what to measure, separated by commas', parts, [...PARTS])
    .option('--maps <list>', 'only the maps whose names contain one of these words', (text) =>
      text.toLowerCase().split(','),
    )
    .option('--parses <n>', 'samples of each parser', count, 30)
    .option('--loads <n>', 'most samples of each load', count, 3)
    .option('--frames <n>', 'most samples of each frame', count, 10)
    .option('--budget <seconds>', 'take no further sample of a load or frame after this long', count, 6)
    .addOption(new Option('--quality <setting>').choices(['auto', 'high', 'low']).default('high'))
    .option('--no-peer', 'leave out the peer, and the ratios to it')
    .option('--against <commit>', 'also measure this commit of Farsight, or a folder that holds a built checkout')
    .option('--shared <folder>', 'holds maps/, modern/ and game-files/classic/', '../shared')
    .option('--pictures <folder>', 'save a screenshot of every timed view there')
    .parse()
    .opts<Options>();
}
