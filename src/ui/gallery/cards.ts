import { createStore } from 'zustand';
import type { Lifetime } from '../../client/lifetime.ts';
import { listed, type Listed } from '../../gallery/arrange.ts';
import type { PublishedCard } from '../../gallery/card.ts';
import type { ItemFile } from '../../gallery/items.ts';
import { GalleryCache } from '../../storage/gallery-cache.ts';
import type { PageHandle } from '../../worker/gallery-messages.ts';
import { Readers, type Job, type Outcome } from './readers.ts';
import { inSlices } from './slices.ts';

export interface FolderCard extends PublishedCard {
  /** What it is read from. A static site's cards come ready. */
  source?: { stamp: string; files: ItemFile<PageHandle>[] };
}

export interface CardsState {
  all: Listed<FolderCard>[];
  /** Whether `all` has been filled, with what the cache knows. */
  isListed: boolean;
  unread: number;
  isStopped: boolean;
}

const CACHE_BATCH = 400;
/** The newest pictures stay in memory, which is all there is where storage is blocked. About 10 MB. */
const MAX_HELD_PICTURES = 200;

/** A folder's cards and pictures: from the cache or else from the readers, who take those in view first. */
export class Cards {
  readonly store;
  readonly #lifetime: Lifetime;
  readonly #given: FolderCard[];
  readonly #cache = new GalleryCache();
  readonly #readers: Readers;
  /** These are all by path. */
  readonly #all = new Map<string, Listed<FolderCard>>();
  readonly #waiting = new Set<string>();
  readonly #unread = new Set<string>();
  readonly #pictures = new Map<string, ArrayBuffer>();
  /** Sizes that several files have. Only such a file can be a copy, and is worth reading whole. */
  readonly #sharedSizes = new Set<number>();
  #inView: string[] = [];
  #isResting = false;
  #timer = 0;

  constructor(lifetime: Lifetime, given: FolderCard[]) {
    this.#lifetime = lifetime;
    this.#given = given;
    this.#readers = new Readers(lifetime, () => this.#nextJob());
    this.store = createStore<CardsState>(() => ({ all: [], isListed: false, unread: 0, isStopped: false }));
    lifetime.onEnd(() => clearTimeout(this.#timer));
  }

  async load(): Promise<void> {
    const sizes = new Set<number>();
    for (const { bytes } of this.#given) (sizes.has(bytes) ? this.#sharedSizes : sizes).add(bytes);
    const stamps = this.#given.flatMap(({ source }) => source?.stamp ?? []);
    for (let start = 0; start < this.#given.length; start += CACHE_BATCH) {
      const batch = this.#given.slice(start, start + CACHE_BATCH);
      const kept =
        stamps.length > 0
          ? await this.#lifetime.within(this.#cache.readings(stamps.slice(start, start + CACHE_BATCH)))
          : [];
      await inSlices(this.#lifetime, [...batch.entries()], ([index, card]) => {
        const reading = kept[index];
        this.#all.set(card.path, listed({ ...card, ...reading }));
        if (card.source && (!reading || (!reading.digest && this.#sharedSizes.has(card.bytes))))
          this.#unread.add(card.path);
      });
      // A site's cards come with no wait for the cache between them.
      if (stamps.length === 0) await this.#lifetime.within(new Promise((resolve) => setTimeout(resolve)));
    }
    for (const path of this.#unread) this.#waiting.add(path);
    this.#publish();
    this.#readers.wake();
    if (stamps.length > 0) await this.#cache.prune(stamps);
  }

  setInView(paths: string[]): void {
    this.#inView = paths;
  }

  setStopped(isStopped: boolean): void {
    this.store.setState({ isStopped });
    this.#follow();
  }

  setResting(isResting: boolean): void {
    this.#isResting = isResting;
    this.#follow();
  }

  /** Undefined if it is gone from both memory and storage. The map is then read again, and its card replaced. */
  async pictureOf({ path, source }: FolderCard): Promise<Blob | undefined> {
    const jpeg = this.#pictures.get(path) ?? (source && (await this.#cache.picture(source.stamp)));
    if (jpeg) return new Blob([jpeg], { type: 'image/jpeg' });
    if (source && !this.#unread.has(path)) {
      this.#unread.add(path);
      this.#waiting.add(path);
      this.#readers.wake();
    }
    return undefined;
  }

  get #mayRead(): boolean {
    return !this.#isResting && !this.store.getState().isStopped;
  }

  #follow(): void {
    if (this.#mayRead) this.#readers.wake();
    else this.#readers.interrupt();
  }

  #nextJob(): Job | undefined {
    if (!this.#mayRead) return undefined;
    const path = this.#inView.find((seen) => this.#waiting.has(seen)) ?? this.#waiting.values().next().value;
    if (path === undefined) return undefined;
    this.#waiting.delete(path);
    const { card } = this.#all.get(path)!;
    return {
      request: [card.source!.files, this.#sharedSizes.has(card.bytes)],
      end: (outcome) => (outcome ? this.#take(card, outcome) : void this.#waiting.add(path)),
    };
  }

  #take(card: FolderCard, outcome: Outcome): void {
    const { path, source } = card;
    this.#unread.delete(path);
    this.#all.set(
      path,
      listed({ ...card, ...('error' in outcome ? { ...outcome, facts: undefined } : outcome.reading) }),
    );
    if ('reading' in outcome) {
      void this.#cache.add(source!.stamp, outcome.reading, outcome.picture);
      this.#pictures.set(path, outcome.picture);
      if (this.#pictures.size > MAX_HELD_PICTURES) this.#pictures.delete(this.#pictures.keys().next().value!);
    }
    // Each change sorts all the cards again.
    this.#timer ||= window.setTimeout(() => this.#publish(), 100 + this.#all.size / 25);
  }

  #publish(): void {
    this.#timer = 0;
    this.store.setState({ all: [...this.#all.values()], isListed: true, unread: this.#unread.size });
  }
}
