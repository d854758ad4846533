import type { ViewName } from '../../camera/rig.ts';

export const VIEWS: { view: ViewName; label: string; key: string }[] = [
  { view: 'whole', label: 'Whole map', key: 'f' },
  { view: 'top', label: 'Top-down', key: 't' },
  { view: 'game', label: 'Game camera', key: 'g' },
];
