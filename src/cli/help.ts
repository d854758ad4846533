import { table } from './terminal.ts';

/** The first of each command is also shown by `farsight --help`. */
const EXAMPLES: Record<string, [call: string, purpose: string][]> = {
  '': [
    ['echo-isles.w3x', 'open a map in the browser'],
    ['downloads', 'browse a folder of maps'],
  ],
  info: [
    ['info maps/*.w3x --json', 'one line of JSON for each map'],
    ['info campaign.w3n --map 2', 'a campaign’s second map'],
  ],
  ls: [['ls map.w3x --long', 'the members, with their sizes']],
  cat: [['cat map.w3x war3map.j', 'print the script']],
  dump: [
    ['dump map.w3x units', 'the placed units as JSON'],
    ['dump map.w3x strings --locale deDE', 'the German texts'],
  ],
  show: [
    ['show map.w3x hfoo', 'the Footman as it is in this map'],
    ['show dota.w3x Pudge --fields', 'by name, with every field'],
  ],
  analyze: [['analyze map.w3x', 'is it fair, and how far is it?']],
  diff: [
    ['diff v1.w3x v2.w3x', 'what changed?'],
    ['diff v1.w3x v2.w3x --markdown', 'patch notes to post'],
    ['diff v1.w3x v2.w3x --script', 'the lines of code that differ'],
  ],
  check: [
    ['check map.w3x', 'what is missing, broken or unused?'],
    ['check map.w3x --json', 'every finding, with its place'],
  ],
  export: [
    ['export map.w3x --png a.png --size 512', 'a small picture'],
    ['export map.w3x --png a.png --playable', 'without the unplayable border'],
    ['export map.w3x --png a.png --layers pathing', 'the ground and its pathing'],
    ['export map.w3x --glb a.glb --heightmap h.png', 'a 3D model and the heights'],
  ],
  gallery: [
    ['gallery maps --out site', 'a static site of a folder of maps'],
    ['gallery maps --out site --url https://example.org/', 'with previews for chat apps'],
    ['gallery maps --out part2 --shard 2/5', 'a fifth of the work'],
    ['gallery --merge part* --out site', 'join the parts'],
  ],
};

function section(examples: [string, string][]): string {
  const lines = table(examples.map(([call, purpose]) => [`  farsight ${call}`, purpose]));
  return ['\nExamples:', ...lines].join('\n');
}

export const examplesOf = (command: string): string => (command in EXAMPLES ? section(EXAMPLES[command]) : '');

export const OVERVIEW = `${section(Object.entries(EXAMPLES).flatMap(([command, calls]) => (command ? [calls[0]] : calls)))}

Exit codes: 0 done, 1 a map could not be read, 2 wrong usage.`;
