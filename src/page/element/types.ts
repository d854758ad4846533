import type { View, ViewerApi, ViewerSettings } from '../../viewer/api-types.ts';

export type { View, ViewerSettings };

export interface Selected {
  kind: 'unit' | 'doodad' | 'terrainDoodad' | 'region' | 'camera' | 'camp';
  /** Among the map's own of that kind, from 0. */
  index: number;
  name: string;
  /** The four-letter type of a unit or doodad. */
  id?: string;
}

/** All of them bubble. */
export interface FarsightMapEventMap {
  /** A frame has shown the whole of a map. */
  ready: CustomEvent<{ name: string }>;
  /** Null when the selection is cleared. */
  select: CustomEvent<Selected | null>;
  error: CustomEvent<{ message: string }>;
}

export interface FarsightMapElement extends HTMLElement, ViewerApi {
  /** The map's address. */
  src: string;
  /** As in links: `whole`, `top`, or the numbers of a view. */
  view: string;
  /** As in links: the layers that are on, with commas between. */
  layers: string;
  /** Resolves when the map is in view or has failed, which an `error` event tells. */
  open(file: Blob): Promise<void>;

  addEventListener<Name extends keyof FarsightMapEventMap>(
    type: Name,
    listener: (this: FarsightMapElement, event: FarsightMapEventMap[Name]) => void,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener<Name extends keyof HTMLElementEventMap>(
    type: Name,
    listener: (this: FarsightMapElement, event: HTMLElementEventMap[Name]) => void,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | AddEventListenerOptions,
  ): void;
  removeEventListener<Name extends keyof FarsightMapEventMap>(
    type: Name,
    listener: (this: FarsightMapElement, event: FarsightMapEventMap[Name]) => void,
    options?: boolean | EventListenerOptions,
  ): void;
  removeEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | EventListenerOptions,
  ): void;
}

declare global {
  interface HTMLElementTagNameMap {
    'farsight-map': FarsightMapElement;
  }
}
