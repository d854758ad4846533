import * as fs from 'node:fs';
import { hostname } from 'node:os';
import { dirname, join } from 'node:path';
import { hashOf, OWN_FOLDER, type MapRecord } from './layout.ts';
import {
  apply,
  isSitePath,
  linesOf,
  manifestPath,
  readManifest,
  type Finish,
  type Line,
  type Manifest,
} from './manifest.ts';

/** A whole file that waits in the site's own folder to be given its place. */
export interface Staged {
  temporary: string;
  hash: string;
}

/** Any thread may stage a file, under a name that no other uses. */
export function stage(site: string, name: string, data: string | Uint8Array): Staged {
  const temporary = join(site, OWN_FOLDER, `${name}.partial`);
  fs.writeFileSync(temporary, data);
  return { temporary, hash: hashOf(data) };
}

function isRunning(pid: number): boolean {
  try {
    return pid > 0 && pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/**
 * The only writer of a site. A file is entered in the manifest before it appears, and appears whole, by renaming. One
 * whose contents the manifest does not know is somebody else's, and is neither replaced nor removed.
 */
export class SiteFolder {
  readonly root: string;
  readonly manifest: Manifest;
  readonly #lock: string;
  #journal: number | undefined;

  constructor(root: string) {
    this.root = root;
    const own = join(root, OWN_FOLDER);
    this.#lock = join(own, 'lock');
    if (fs.existsSync(root) && !fs.statSync(root).isDirectory()) throw new Error(`${root} is a file, not a folder`);
    fs.mkdirSync(own, { recursive: true });
    this.#takeLock();
    try {
      this.manifest = readManifest(root) ?? { files: new Map(), records: new Map() };
    } catch (error) {
      this.close();
      throw error;
    }
  }

  /** Whether a file of ours is still there. */
  has(path: string): boolean {
    return this.manifest.files.has(path) && fs.existsSync(join(this.root, path));
  }

  /** Throws if a file that Farsight did not write is in the way of any of these. */
  checkFree(paths: Iterable<string>): void {
    for (const path of paths) {
      if (!this.manifest.files.has(path) && this.#hashAt(path) !== undefined) throw this.#refusal(path);
    }
  }

  write(path: string, data: string | Uint8Array): void {
    if (!this.#isThere(path, hashOf(data))) this.#move(path, stage(this.root, 'main', data));
  }

  place(path: string, staged: Staged): void {
    if (this.#isThere(path, staged.hash)) fs.rmSync(staged.temporary);
    else this.#move(path, staged);
  }

  /** To be called once the map's files are in place. */
  keep(record: MapRecord): void {
    this.#append({ record });
  }

  /** Removes our files that are not among those wanted, and writes the manifest afresh. */
  finish(records: MapRecord[], wanted: Set<string>, finished: Finish): void {
    const { files } = this.manifest;
    for (const [path, hashes] of files) {
      if (wanted.has(path) && hashes.length === 1) continue;
      const hash = this.#hashAt(path);
      const isOurs = hash !== undefined && hashes.includes(hash);
      if (!wanted.has(path)) {
        if (isOurs) fs.rmSync(join(this.root, path));
        files.delete(path);
      } else if (isOurs) files.set(path, [hash]);
    }
    this.#rewrite({ files, records: new Map(records.map((record) => [record.card.path, record])), finished });
  }

  close(): void {
    if (this.#journal !== undefined) fs.closeSync(this.#journal);
    const own = dirname(this.#lock);
    for (const name of fs.readdirSync(own)) if (/^[\w-]+\.partial$/.test(name)) fs.rmSync(join(own, name));
    fs.rmSync(this.#lock, { force: true });
    if (fs.readdirSync(own).length === 0) fs.rmdirSync(own);
  }

  #takeLock(): void {
    const [pid, host] = fs.existsSync(this.#lock) ? fs.readFileSync(this.#lock, 'utf8').split(' ') : [];
    if (host === hostname() && isRunning(Number(pid)))
      throw new Error(`Another run is writing to ${this.root}. If there is none, delete ${this.#lock}`);
    if (pid !== undefined) fs.rmSync(this.#lock);
    fs.writeFileSync(this.#lock, `${process.pid} ${hostname()}`, { flag: 'wx' });
  }

  /** Undefined if nothing is there. A link or a folder has a hash that is nobody's. */
  #hashAt(path: string): string | undefined {
    const file = join(this.root, path);
    if (fs.statSync(dirname(file), { throwIfNoEntry: false })?.isDirectory() === false) return '';
    const stats = fs.lstatSync(file, { throwIfNoEntry: false });
    return stats && (stats.isFile() ? hashOf(fs.readFileSync(file)) : '');
  }

  /** Throws if another file is there that may not be replaced. */
  #isThere(path: string, hash: string): boolean {
    if (!isSitePath(path)) throw new Error(`${path} is no path for a file of a site`);
    const found = this.#hashAt(path);
    if (found !== undefined && !this.manifest.files.get(path)?.includes(found)) throw this.#refusal(path);
    return found === hash;
  }

  #refusal(path: string): Error {
    const cause = this.manifest.files.has(path)
      ? 'has been changed since Farsight wrote it'
      : 'was not written by Farsight';
    return new Error(
      `${join(this.root, path)} ${cause}, and is not overwritten. Move it away, or choose another --out`,
    );
  }

  #move(path: string, { temporary, hash }: Staged): void {
    this.#append({ file: path, hash });
    fs.mkdirSync(dirname(join(this.root, path)), { recursive: true });
    fs.renameSync(temporary, join(this.root, path));
  }

  #append(line: Line): void {
    if (this.#journal === undefined) {
      if (!fs.existsSync(manifestPath(this.root))) this.#rewrite(this.manifest);
      this.#journal = fs.openSync(manifestPath(this.root), 'a');
      // The line break ends whatever a killed run left half written.
      fs.writeFileSync(this.#journal, '\n');
      this.#append({ finished: null });
    }
    fs.writeFileSync(this.#journal, `${JSON.stringify(line)}\n`);
    apply(this.manifest, line);
  }

  #rewrite(manifest: Manifest): void {
    const text = Array.from(linesOf(manifest), (line) => `${JSON.stringify(line)}\n`).join('');
    if (this.#journal !== undefined) fs.closeSync(this.#journal);
    this.#journal = undefined;
    fs.renameSync(stage(this.root, 'manifest', text).temporary, manifestPath(this.root));
  }
}
