export interface Place {
  x: number;
  y: number;
}

export const apart = (a: Place, b: Place): number => Math.hypot(a.x - b.x, a.y - b.y);
