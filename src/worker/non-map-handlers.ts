import { MAX_NON_MAP_BYTES, readNonMapFile } from '../contents/non-map-files.ts';
import type { ObjectDatabase } from '../objects/database.ts';
import { folderFiles } from './blob-source.ts';
import type { ObjectMessages } from './content-messages.ts';
import { loadStock } from './extras.ts';
import type { InputFile, OpenedNonMapFile } from './messages.ts';
import { objectHandlers } from './object-handlers.ts';

export function openNonMapFile(file: InputFile): { reply: OpenedNonMapFile; handlers?: ObjectMessages } | undefined {
  const [{ path, source }] = folderFiles([file]);
  const found = source.size > MAX_NON_MAP_BYTES ? undefined : readNonMapFile(path, source.read(0, source.size));
  if (!found) return undefined;
  const { objectData, ...rest } = found;
  let db: ObjectDatabase | undefined;
  const handlers =
    objectData &&
    objectHandlers(
      async () =>
        (db ??= (await import('../objects/read-database.ts')).databaseOfExport(await loadStock(), objectData)),
    );
  return { reply: { ...rest, hasObjects: handlers !== undefined }, handlers };
}
