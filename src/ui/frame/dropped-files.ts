import type { InputFile } from '../../worker/messages.ts';

const MAX_FILES = 200_000;
/** A project's history, and the HD art that makes up most of an extracted game. A map's HD object data is kept. */
const SKIPPED_FOLDERS = /(?:^|\/)(?:\.git|_(?:hd|de)\.w3mod\/[^/]+)$/i;

export const pickedFiles = (files: FileList | null): InputFile[] =>
  Array.from(files ?? [], (file) => ({ path: file.webkitRelativePath || file.name, blob: file }));

export interface Drop {
  name: string;
  /** Walks the folders among it. */
  read(): Promise<InputFile[]>;
}

/** Takes hold of what was dropped, which is only possible during the event. */
export function takeDrop(transfer: DataTransfer): Drop | undefined {
  const entries = Array.from(transfer.items, (item) => item.webkitGetAsEntry()).filter((entry) => entry !== null);
  const files = pickedFiles(transfer.files);
  const names = entries.length > 0 ? entries.map((entry) => entry.name) : files.map((file) => file.path);
  if (names.length === 0) return undefined;
  return {
    name: names.length === 1 ? names[0] : `${names.length} files`,
    read: async () => (entries.some((entry) => entry.isDirectory) ? walk(entries, '', []) : files),
  };
}

async function walk(entries: FileSystemEntry[], prefix: string, found: InputFile[]): Promise<InputFile[]> {
  await Promise.all(
    entries.map(async (entry) => {
      if (found.length > MAX_FILES) throw new Error(`The folder has more than ${MAX_FILES} files`);
      const path = prefix + entry.name;
      if (entry.isFile) {
        const blob = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
        found.push({ path, blob });
      } else if (!SKIPPED_FOLDERS.test(path)) {
        const reader = (entry as FileSystemDirectoryEntry).createReader();
        const next = (): Promise<FileSystemEntry[]> =>
          new Promise((resolve, reject) => reader.readEntries(resolve, reject));
        for (let batch = await next(); batch.length > 0; batch = await next()) await walk(batch, `${path}/`, found);
      }
    }),
  );
  return found;
}
