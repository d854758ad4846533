// The package publishes these types, so this file imports nothing.

/** Where the camera is, in map units and degrees. */
export interface View {
  /** The point that it looks at and turns about. */
  x: number;
  y: number;
  z: number;
  distance: number;
  /** Anticlockwise from east: 90 looks north. */
  yaw: number;
  /** Downward from level: 90 looks straight down. */
  pitch: number;
  roll: number;
  /** Across the view's longer side. */
  fov: number;
  orthographic: boolean;
}

export interface ViewerSettings {
  quality: 'auto' | 'high' | 'low';
  animate: boolean;
  realArt: boolean;
  keepsRecent: boolean;
}

/** What scripts can do with a viewer, through `window.farsight` or a `<farsight-map>`. */
export interface ViewerApi {
  getView(): View;
  /** What is left out stays as it is, except that `z` follows the ground and the view is in perspective. */
  setView(changes: Partial<View>): void;
  show(view: 'whole' | 'top' | 'game'): void;
  configure(changes: Partial<ViewerSettings>): void;
  hasGameFiles(): boolean;
  /** A map position in CSS pixels of the view; undefined if it is outside. */
  project(x: number, y: number, z: number): [x: number, y: number] | undefined;
  /** Resolves once the camera rests and the GPU has drawn the latest state. */
  idle(): Promise<void>;
}
