import type { Reading } from '../gallery/card.ts';
import type { Item, ItemFile } from '../gallery/items.ts';
import type { InputFile } from './messages.ts';

/** A file of the user's, or the address of one that `farsight FOLDER` serves. */
export type PageHandle = Blob | string;

/** Answered by the gallery's own workers. */
export interface GalleryMessages {
  /** Handles are numbers here, because passing thousands of blobs is slow. Only the zips are needed. */
  listItems(files: ItemFile<number>[], zips: Map<number, Blob>): Item<number>[];
  /** The picture is a JPEG. */
  readCard(files: ItemFile<PageHandle>[], withDigest: boolean): Promise<{ reading: Reading; picture: ArrayBuffer }>;
  /** Takes an item's files out of their zip. */
  unpackItem(files: ItemFile<PageHandle>[]): InputFile[];
}
