/** Raise it whenever a card or a thumbnail would come out differently, so that kept ones are made again. */
export const CARD_VERSION = 1;

export const KIND_NAMES = { melee: 'Melee', custom: 'Custom', campaign: 'Campaign' } as const;
export type Kind = keyof typeof KIND_NAMES;

/** What a gallery tells of a map. Text is plain. */
export interface Facts {
  name: string;
  author: string;
  description: string;
  /** The slots that people can take. */
  players: number;
  /** In tiles, with the margins. Null without terrain. */
  width: number | null;
  height: number | null;
  tileset: string | null;
  kind: Kind;
  /** How often the editor has saved it. */
  saves: number;
}

/** One map of a gallery. It has neither facts nor an error until it has been read. */
export interface Card {
  /** Below the folder and, after a slash, inside a zip. No two cards share it. */
  path: string;
  bytes: number;
  /** In milliseconds since 1970, where it is known. */
  modified?: number;
  facts?: Facts;
  error?: string;
  /** Of all its bytes. It may be left out where no other map has the same size. */
  digest?: string;
}

/** What reading a map adds to its card. */
export type Reading = Pick<Card, 'facts' | 'digest'>;

/** A card of a static site, with paths below the site. A file that could not be read has none. */
export interface PublishedCard extends Card {
  thumbnail?: string;
  download?: string;
  page?: string;
}

/** A static site's `gallery.json`. */
export interface PublishedGallery {
  version: 1;
  title: string;
  cards: PublishedCard[];
}

/** The `folder.json` of `farsight FOLDER`. Each map is one file at its `url`, which answers to ranges. */
export interface ServedFolder {
  version: 1;
  title: string;
  maps: { path: string; bytes: number; modified: number; stamp: string; url: string }[];
}
