import { waves, type Swatch } from './swatch.ts';

const UP = Math.PI / 2;

/** A stem up the middle, with leaflets to either side that are longest at `widest`. */
function pinnate(s: Swatch, count: number, spread: number, width: number, widest: number): Swatch {
  s.times(count, (t) => {
    const length = 0.46 * Math.min(0.45 + (0.55 * t) / widest, (1.1 - t) / (1.1 - widest));
    for (const side of [-1, 1])
      s.leaf(
        0.5,
        0.03 + t * 0.84,
        UP + side * (spread - t * 0.45),
        length * s.random(0.8, 1),
        width,
        s.random(0.8, 1.1) + t * 0.25,
      );
  });
  return s.leaf(0.5, 0.02, UP, 0.95, 0.025, 1.1);
}

/** The textures of cards. Each has its root at the middle of its lower edge. */
export const CUTOUTS = {
  leaves: (s) =>
    s.times(190, (t) => {
      const [angle, out] = [s.random(0, 7), 0.36 * Math.sqrt(s.random())];
      const tone = 0.62 + t * 0.5 + out * 0.4 + s.random(0, 0.14);
      s.leaf(0.5 + out * Math.cos(angle), 0.5 + out * Math.sin(angle), angle + s.random(-0.9, 0.9), 0.125, 0.07, tone);
    }),
  needles: (s) => pinnate(s, 34, 0.95, 0.05, 0.4),
  frond: (s) => pinnate(s, 19, 1.25, 0.046, 0.35),
  feather: (s) => pinnate(s, 50, 0.8, 0.07, 0.55),
  blades: (s) =>
    s.times(26, (t) => {
      const u = s.random(0.3, 0.7);
      s.leaf(u, 0.01, UP - (u - 0.5) * 0.8, s.random(0.55, 0.95), 0.04, 0.75 + t * 0.45, (0.5 - u) * 1.6);
    }),
  petals: (s) =>
    s.times(7, (t) => {
      const out = t === 0 ? 0 : 0.31;
      const [u, v] = [0.5 + out * Math.cos(t * 7.3), 0.5 + out * Math.sin(t * 7.3)];
      s.times(6, (turn) => s.leaf(u, v, t + turn * 2 * Math.PI, 0.15, 0.1, s.random(0.9, 1.1)));
    }),
  twigs(s) {
    const fork = (u: number, v: number, angle: number, length: number): void => {
      s.leaf(u, v, angle, length * 1.2, length * 0.1, 1);
      if (length < 0.1) return;
      for (const side of [-1, 1])
        fork(
          u + Math.cos(angle) * length * 0.8,
          v + Math.sin(angle) * length * 0.8,
          angle + side * s.random(0.25, 0.6),
          length * 0.68,
        );
    };
    fork(0.5, 0.01, UP, 0.36);
    return s;
  },
  flame: (s) =>
    s.fill(
      (u, v) => 1.9 - Math.abs(u - 0.5) * 2.2 - v * 1.1,
      (u, v) => 12 * (0.44 * Math.sin(Math.PI * Math.sqrt(v)) - Math.abs(u - 0.5 + waves(u, v, 7, 3) * v * 0.6)),
    ),
  falls: (s) =>
    s.fill(
      (u, v) => 1 + waves(u, v, 22, 3) * 0.5 + waves(u, v, 48, 12) * 0.3,
      (u, v) => 6 * (Math.min(0.5, 2.4 * Math.min(u, 1 - u)) + waves(u, v, 26, 4) - 0.1),
    ),
} satisfies Record<string, (swatch: Swatch) => Swatch>;
