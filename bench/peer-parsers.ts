import { createRequire } from 'node:module';
import type PeerParsers from 'mdx-m3-viewer/dist/cjs/parsers/w3x/index.js';

const requirePeer = createRequire(createRequire(import.meta.url).resolve('mdx-m3-viewer/dist/cjs/index.js'));
const { default: peer } = requirePeer('./parsers/w3x') as { default: typeof PeerParsers };
type TableParser = new () => { load(text: string): void };
const SlkFile: TableParser = requirePeer('./parsers/slk/file').default;
const IniFile: TableParser = requirePeer('./parsers/ini/file').IniFile;

/** Gives the members that the peer failed on. Where it has no parser, as for the script, it only unpacks. */
export function parseWithPeer(bytes: Uint8Array, members: string[]): string[] {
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
