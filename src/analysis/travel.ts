export interface Travel {
  /** The unit's width in pathing cells: 1 a worker, 2 a footman, 3 a hero or a knight, 4 a catapult. */
  width: number;
  felled: boolean;
  flying: boolean;
  waygates: boolean;
}

export const ON_FOOT: Travel = { width: 2, felled: false, flying: false, waygates: false };
