import type { ComponentType } from 'react';
import type { MarkerCanvas } from '../render/marker-canvas.ts';
import type { MapDocument } from '../viewer/map-document.ts';
import type { LayerInfo } from '../viewer/toggles.ts';
import type { Viewer } from '../viewer/viewer.ts';
import type { PageMap } from '../worker/messages.ts';

/** Something that the user can lay on the map. Its parts are used only while it is on. */
export interface Layer extends LayerInfo {
  /** Where its toggle is: in the bar, under "More", or wherever a panel puts it. */
  place: 'bar' | 'menu' | 'panel';
  key?: string;
  /** Whether a map has nothing for it. */
  lacks?(map: PageMap): boolean;
  /** Its part of the 3D scene. It asks the worker for what it needs with `useReply`. */
  Scene?: ComponentType;
  /** Its part of the 2D canvas over the scene. */
  drawMarkers?(canvas: MarkerCanvas, doc: MapDocument, viewer: Viewer): void;
  /** Its rows of the legend. */
  Legend?: ComponentType;
}
