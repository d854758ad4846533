export const clamp = (value: number, low: number, high: number): number => Math.min(Math.max(value, low), high);

export const lerp = (from: number, to: number, t: number): number => from + (to - from) * t;

export function smoothstep(low: number, high: number, value: number): number {
  const t = clamp((value - low) / (high - low), 0, 1);
  return t * t * (3 - 2 * t);
}

export const radians = (degrees: number): number => (degrees * Math.PI) / 180;
export const degrees = (angle: number): number => (angle * 180) / Math.PI;
