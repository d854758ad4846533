import { MAX_NON_MAP_BYTES, readNonMapFile } from '../contents/non-map-files.ts';
import { ObjectBook } from '../contents/objects.ts';
import { folderFiles } from './blob-source.ts';
import type { ObjectMessages } from './content-messages.ts';
import type { InputFile, OpenedNonMapFile } from './messages.ts';
import { objectHandlers } from './object-handlers.ts';

export function openNonMapFile(file: InputFile): { reply: OpenedNonMapFile; handlers?: ObjectMessages } | undefined {
  const [{ path, source }] = folderFiles([file]);
  const found = source.size > MAX_NON_MAP_BYTES ? undefined : readNonMapFile(path, source.read(0, source.size));
  if (!found) return undefined;
  const { objectData, ...rest } = found;
  const book = objectData && new ObjectBook(objectData);
  return { reply: { ...rest, hasObjects: book !== undefined }, handlers: book && objectHandlers(() => book) };
}
