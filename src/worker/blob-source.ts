import { ReadError } from '../errors.ts';
import { bytesSource, type ByteSource } from '../archive/archive.ts';
import type { FolderFile } from '../archive/folder.ts';
import type { InputFile } from './messages.ts';

declare const FileReaderSync: new () => { readAsArrayBuffer(blob: Blob): ArrayBuffer };

/** Smaller files are read whole on first use, which is quicker than by slices. */
const WHOLE_FILE_BYTES = 16 << 20;
/** The limit for a map that comes alone, nearly all of which is read in the end. */
const WHOLE_MAP_BYTES = 128 << 20;

/** Workers alone may read a file synchronously, which keeps every reader free of promises. */
export function blobSource(blob: Blob, wholeBytes: number): ByteSource {
  const bytesOf = (part: Blob): Uint8Array => {
    try {
      return new Uint8Array(new FileReaderSync().readAsArrayBuffer(part));
    } catch (cause) {
      throw new ReadError('The file cannot be read: it may have been moved or changed since it was chosen', { cause });
    }
  };
  let whole: ByteSource | undefined;
  let loading: Promise<ArrayBuffer | undefined> | undefined;
  return {
    size: blob.size,
    async preload() {
      if (whole || blob.size > wholeBytes) return;
      // A file that cannot be read is reported when it is.
      const buffer = await (loading ??= blob.arrayBuffer().catch(() => undefined));
      whole ??= buffer && bytesSource(new Uint8Array(buffer));
    },
    read(offset, length) {
      if (blob.size > wholeBytes) return bytesOf(blob.slice(offset, offset + length));
      return (whole ??= bytesSource(bytesOf(blob))).read(offset, length);
    },
  };
}

export function folderFiles(files: InputFile[]): FolderFile[] {
  const wholeBytes = files.length === 1 && /\.w3[xm]$/i.test(files[0].path) ? WHOLE_MAP_BYTES : WHOLE_FILE_BYTES;
  return files.map(({ path, blob }) => ({ path, source: blobSource(blob, wholeBytes) }));
}
