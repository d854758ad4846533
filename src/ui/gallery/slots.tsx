import type { ReactNode } from 'react';

/** Whether a folder's gallery is in front, in the place of the welcome page or of a map. */
export const useIsBrowsing = (): boolean => false;

/** Fills the area under the top bar while a folder is being browsed. It stays mounted, to keep its place. */
export const GalleryPane = (): ReactNode => null;

/** For the top bar. It shows while a map is in front of a gallery. */
export const BackToGallery = (): ReactNode => null;
