import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { inflateSync } from 'node:zlib';
import type PeerParsers from 'mdx-m3-viewer/dist/cjs/parsers/w3x/index.js';
import { bytesSource, type Archive } from '../src/archive/archive.ts';
import { openMpq } from '../src/archive/mpq/mpq.ts';
import type * as Library from '../src/index.ts';
import { readMap } from '../src/map/read-map.ts';
import { ensureBuilt, ROOT } from './build.ts';
import type { BenchMap } from './maps.ts';
import type { Options } from './options.ts';
import { median, timing, type Report } from './report.ts';

const WARM_UPS = 3;
const SAMPLES_A_TURN = 3;

const requirePeer = createRequire(createRequire(import.meta.url).resolve('mdx-m3-viewer/dist/cjs/index.js'));
const { default: peer } = requirePeer('./parsers/w3x') as { default: typeof PeerParsers };
type TableParser = new () => { load(text: string): void };
const SlkFile: TableParser = requirePeer('./parsers/slk/file').default;
const IniFile: TableParser = requirePeer('./parsers/ini/file').IniFile;

/** The members that `openMap` unpacks from this map, in its order. */
function membersRead(bytes: Uint8Array): string[] {
  const archive = openMpq(bytesSource(bytes))!;
  const names = new Set<string>();
  const read = archive.read.bind(archive);
  archive.read = ((name, locale) => {
    if (archive.has(name)) names.add(name);
    return read(name, locale);
  }) satisfies Archive['read'];
  readMap({ map: archive });
  return [...names];
}

/** Gives the members that the peer failed on. Where it has no parser, as for the script, it only unpacks. */
function parseWithPeer(bytes: Uint8Array, members: string[]): string[] {
  const map = new peer.Map();
  map.load(bytes, true);
  const [info, terrain] = [new peer.w3i.File(), new peer.w3e.File()];
  const parse = (name: string): unknown => {
    const file = map.get(name)!;
    const data = file.bytes();
    const extension = name.slice(-3);
    if (name === 'war3mapUnits.doo') return new peer.unitsdoo.File().load(data, info.getBuildVersion());
    if (extension === 'w3i') return info.load(data);
    if (extension === 'w3e') return terrain.load(data);
    if (extension === 'slk') return new SlkFile().load(file.text());
    if (extension === 'txt') return new IniFile().load(file.text());
    if (extension === 'wts') return new peer.wts.File().load(file.text());
    if (extension === 'doo' || extension === 'w3c')
      return new peer[extension].File().load(data, info.getBuildVersion());
    if (extension === 'shd') return new peer.shd.File().load(data, terrain.mapSize[0] - 1, terrain.mapSize[1] - 1);
    if (/w3[utbh]/.test(extension)) return new peer.w3u.File().load(data);
    if (/w3[daq]/.test(extension)) return new peer.w3d.File().load(data);
    const plain = (['w3r', 'w3s', 'wpm', 'mmp'] as const).find((known) => known === extension);
    return plain ? new peer[plain].File().load(data) : data;
  };
  return members.filter((name) => {
    try {
      parse(name);
      return false;
    } catch {
      return true;
    }
  });
}

/** The zlib streams of those members, caught on their way into the peer's inflater. */
function streamsOf(bytes: Uint8Array, members: string[]): Uint8Array[] {
  const pako = requirePeer('pako') as { inflate(stream: Uint8Array): Uint8Array };
  const { inflate } = pako;
  const streams: Uint8Array[] = [];
  const map = new peer.Map();
  map.load(bytes.slice(), true);
  pako.inflate = (stream) => inflate(streams[streams.push(stream.slice()) - 1]);
  try {
    for (const name of members) map.get(name)?.bytes();
  } finally {
    pako.inflate = inflate;
  }
  return streams;
}

export async function measureParsing(maps: BenchMap[], options: Options, report: Report): Promise<void> {
  ensureBuilt('library');
  const { openMap } = (await import(pathToFileURL(join(ROOT, 'lib/index.js')).href)) as typeof Library;
  for (const { name, path } of maps) {
    const bytes = new Uint8Array(readFileSync(path));
    const members = membersRead(bytes);
    const streams = streamsOf(bytes, members);
    const sides: ((copy: Uint8Array) => unknown)[] = [openMap, () => streams.map((stream) => inflateSync(stream))];
    if (options.peer) {
      sides.push((copy) => parseWithPeer(copy, members));
      const failed = parseWithPeer(bytes.slice(), members);
      if (failed.length > 0) report.note(`${name}: the peer's parsers stop early in ${failed.join(', ')}.`);
    }
    const times = sides.map((): number[] => []);
    // The sides take turns, so that a busy machine slows them alike. A turn's first call is not timed, because it
    // would pay for collecting the other side's garbage.
    for (let taken = 0; taken < options.parses; taken += SAMPLES_A_TURN) {
      for (const [index, side] of sides.entries()) {
        for (let call = taken === 0 ? -WARM_UPS : -1; call < Math.min(SAMPLES_A_TURN, options.parses - taken); call++) {
          const copy = bytes.slice();
          const start = performance.now();
          await side(copy);
          if (call >= 0) times[index].push(performance.now() - start);
        }
      }
    }
    const [ours, bare, theirs] = times;
    report.race('`openMap`', name, 4, ours, theirs);
    if (streams.length === 0) report.note(`${name}: no member is deflated, so there is no ratio to bare inflating.`);
    else {
      const row = { measure: '`openMap` over bare inflating', map: name, goal: '' };
      report.add({ ...row, ours: timing(ours), other: `zlib ${timing(bare)}`, ratio: median(ours) / median(bare) });
    }
  }
}
