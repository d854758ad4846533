import { ReadError } from '../errors.ts';
import { bytesSource, type ByteSource } from '../archive/archive.ts';
import type { FolderFile } from '../archive/folder.ts';
import type { InputFile } from './messages.ts';

declare const FileReaderSync: new () => { readAsArrayBuffer(blob: Blob): ArrayBuffer };

/** Smaller files are read whole on first use, which is quicker than by slices. */
const WHOLE_FILE_BYTES = 16 << 20;

/** Workers alone may read a file synchronously, which keeps every reader free of promises. */
function blobSource(blob: Blob): ByteSource {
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
      if (whole || blob.size > WHOLE_FILE_BYTES) return;
      // A file that cannot be read is reported when it is.
      const buffer = await (loading ??= blob.arrayBuffer().catch(() => undefined));
      whole ??= buffer && bytesSource(new Uint8Array(buffer));
    },
    read(offset, length) {
      if (blob.size > WHOLE_FILE_BYTES) return bytesOf(blob.slice(offset, offset + length));
      return (whole ??= bytesSource(bytesOf(blob))).read(offset, length);
    },
  };
}

export const folderFiles = (files: InputFile[]): FolderFile[] =>
  files.map(({ path, blob }) => ({ path, source: blobSource(blob) }));
