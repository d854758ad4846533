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
  return s.leaf(0.5, 0.02, UP, 0.93, 0.03, 1.1);
}

/** The textures of cards. Each has its root at the middle of its lower edge. */
export const CUTOUTS = {
  // Darker leaves lie under lighter ones. The middle is solid, so that it stays when the texture is minified.
  // It reaches into the corners, since a card's clear pixels cost as much as the others.
  leaves: (s) =>
    s.times(130, (t) => {
      const angle = t * 312;
      const toEdge = 0.5 / Math.max(Math.abs(Math.cos(angle)), Math.abs(Math.sin(angle)));
      const out = (Math.min(0.62, toEdge) - 0.18) * Math.sqrt(1 - t) * s.random(0.85, 1);
      const [u, v] = [0.5 + out * Math.cos(angle), 0.5 + out * Math.sin(angle)];
      s.leaf(u, v, angle + s.random(-0.7, 0.7), 0.175, 0.102, 0.72 + t * 0.26 + s.random(0, 0.36));
    }),
  // A bough: sprigs to either side of a stem, each of them set with needles, and lighter toward the tip.
  needles(s) {
    const sprig = (v: number, angle: number, length: number, tone: number): void => {
      s.leaf(0.5, v, angle, length, 0.11, tone * 0.8);
      s.times(Math.ceil(length * 30), (t) => {
        const [x, y] = [0.5 + Math.cos(angle) * length * t, v + Math.sin(angle) * length * t];
        for (const side of [-1, 1])
          s.leaf(x, y, angle + side * s.random(0.4, 0.7), 0.095, 0.026, tone * s.random(0.85, 1.1) + t * 0.35);
      });
    };
    s.times(7, (t) => {
      const [v, length] = [0.68 - t * 0.76, 0.5 * Math.min(0.46 + t * 1.5, 1.5 - t * 1.1)];
      for (const side of [-1, 1]) sprig(v, UP + side * 0.85, length * s.random(0.88, 1), Math.max(0.5, 1.05 - t * 1.1));
    });
    sprig(0.58, UP, 0.33, 1.05);
    return s;
  },
  frond: (s) => pinnate(s, 15, 1.15, 0.075, 0.35),
  feather: (s) => pinnate(s, 50, 0.8, 0.07, 0.55),
  blades: (s) =>
    s.times(19, (t) => {
      const u = s.random(0.3, 0.7);
      s.leaf(u, 0.01, UP - (u - 0.5) * 0.8, s.random(0.55, 0.95), 0.055, 0.6 + t * 0.6, (0.5 - u) * 2.2);
    }),
  petals: (s) =>
    s.times(7, (t) => {
      const out = t === 0 ? 0 : 0.31;
      const [u, v] = [0.5 + out * Math.cos(t * 7.3), 0.5 + out * Math.sin(t * 7.3)];
      s.times(6, (turn) => s.leaf(u, v, t + turn * 2 * Math.PI, 0.15, 0.1, s.random(0.9, 1.1)));
      s.leaf(u, v - 0.03, UP, 0.06, 0.06, 0.55);
    }),
  twigs(s) {
    const fork = (u: number, v: number, angle: number, length: number): void => {
      s.leaf(u, v, angle, length * 1.2, 0.02 + length * 0.13, 1);
      if (length < 0.13) return;
      for (const side of [-1, 1])
        fork(
          u + Math.cos(angle) * length * 0.8,
          v + Math.sin(angle) * length * 0.8,
          angle + side * s.random(0.1, 0.75),
          length * s.random(0.55, 0.75),
        );
    };
    fork(0.5, 0.01, UP, 0.36);
    return s;
  },
  // Three tongues on one body, hottest low in the middle.
  flame: (s) =>
    s.fill(
      (u, v) => Math.max(1.05, 2.5 - Math.abs(u - 0.5) * 3.4 - v * 1.9 + waves(u, v, 9, 3) * 0.6),
      (u, v) => {
        const x = u - 0.5 + Math.sin(v * 11) * v * 0.07;
        const tongue = (middle: number, top: number, half: number): number =>
          half * Math.sin(Math.PI * Math.min(1.2, v / top) ** 0.6) - Math.abs(x - middle * Math.sqrt(v));
        return 30 * Math.max(tongue(0, 0.98, 0.26), tongue(-0.4, 0.62, 0.19), tongue(0.38, 0.74, 0.18));
      },
    ),
  falls: (s) =>
    s.fill(
      (u, v) => 1 + waves(u, v, 22, 3) * 0.5 + waves(u, v, 48, 12) * 0.3,
      (u, v) => 6 * (Math.min(0.5, 2.4 * Math.min(u, 1 - u)) + waves(u, v, 26, 4) - 0.1),
    ),
} satisfies Record<string, (swatch: Swatch) => Swatch>;
