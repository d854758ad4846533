import type { Kit, Point, Shape } from '../modelling/kit.ts';
import {
  ACCENT,
  ACCENT_DARK,
  ACCENT_GLOW,
  ACCENT_LIGHT,
  BONE,
  DARK_STONE,
  glow,
  SHADE,
  type Paint,
} from '../modelling/paint.ts';

export function boulder(k: Kit, paint: Paint, [x, y, z]: Point, radius: number, height: number): void {
  const profile = [radius * 0.95, -height * 0.3, radius, height * 0.36, radius * 0.56, height * 0.92, 0, height];
  k.lathe(paint, [x, y, z], k.isNear ? profile : [radius, -height * 0.2, radius * 0.66, height * 0.9], 7, {
    rough: 0.2,
    shade: 0.34,
  });
}

export function flame(k: Kit, base: Point, size: number, paint: Paint = glow(0xff8a20)): void {
  k.lathe(paint, base, [size * 0.3, 0, size * 0.5, size * 0.4, 0, size * 1.7], 5, { rough: 0.18, shade: 0.1 });
  const core: Point = [base[0] + size * 0.2, base[1] - size * 0.2, base[2]];
  k.near(() => k.lathe(glow(0xffe890), core, [size * 0.2, 0, size * 0.32, size * 0.3, 0, size], 4, { shade: 0 }));
}

export function shard(k: Kit, paint: Paint, base: Point, radius: number, height: number, tilt = 0): void {
  k.at(base, { tilt }, () =>
    k.lathe(paint, [0, 0, 0], [radius * 0.6, -8, radius, height * 0.7, 0, height], 5, { shade: 0.4 }),
  );
}

function spire(k: Kit, base: Point, radius: number, height: number, tip: number): void {
  const profile = [
    radius,
    -20,
    radius * 0.72,
    height * 0.35,
    radius * (0.45 + tip * 0.4),
    height * 0.7,
    radius * tip,
    height,
  ];
  k.lathe(ACCENT, base, profile, 6, { rough: 0.2, shade: 0.36 });
}

export const ROCKS: Record<string, Shape> = {
  rock(k) {
    boulder(k, ACCENT, [-8, 0, 0], k.random(42, 54), k.random(48, 78));
    k.around(k.isNear ? 3 : 1, 46, () =>
      boulder(k, ACCENT, [0, k.random(-15, 15), 0], k.random(13, 26), k.random(14, 32)),
    );
  },
  rubble: (k) =>
    k.around(k.isNear ? 7 : 3, 0, (i) => {
      const size = k.random(20, 42);
      const pose = { tilt: k.random(-0.4, 0.4), turn: i };
      k.at([k.random(8, 52), 0, -6], pose, () =>
        k.box(i % 3 ? ACCENT : ACCENT_LIGHT, [0, 0, 0], [size, size * 0.8, size * 0.8], [0.85, 0.85]),
      );
    }),
  spires(k) {
    spire(k, [0, 0, 0], 48, k.random(170, 260), 0.14);
    k.around(2, 42, () => spire(k, [0, 0, 0], 28, k.random(60, 130), 0.1), 0.2);
  },
  rockPillar: (k) => spire(k, [0, 0, 0], 58, 270, 0.62),
  crystals(k) {
    shard(k, ACCENT_LIGHT, [0, 0, 0], 24, 150);
    k.around(4, 22, () => shard(k, ACCENT, [0, 0, 0], 16, k.random(60, 110), k.random(0.3, 0.7)));
  },
  floe: (k) => k.lathe(0xd4e8f4, [0, 0, -10], [100, 0, 92, 24], 7, { rough: 0.16 }),
  crater(k) {
    k.lathe(ACCENT_DARK, [0, 0, -5], [74, 0, 46, 36, 30, 14], 9, { rough: 0.1 });
    k.cylinder(SHADE, [0, 0, 10], 33, 6, 7);
  },
  cracks: (k) =>
    k.around(5, 0, () => {
      const [reach, bend] = [k.random(70, 120), k.random(-25, 25)];
      k.sheet(ACCENT_GLOW, [0, 0, 4], [reach * 0.45, bend - 7, 4], [reach, 0, 4], [reach * 0.45, bend + 7, 4]);
    }),
  cave(k) {
    k.both((side) => boulder(k, ACCENT, [0, side * 110, 0], 70, 150));
    boulder(k, ACCENT, [-20, 0, 90], 110, 90);
    k.dome(SHADE, [0, 0, 0], 80, 120, 8);
  },
  rockArch(k) {
    k.both((side) => {
      k.rod(ACCENT, [0, side * 215, -20], [0, side * 170, 210], 62, 42, 6);
      k.rod(ACCENT, [0, side * 182, 185], [0, -side * 15, 300], 46, 34, 6);
    });
  },
  shells: (k) => k.around(3, 20, (i) => k.dome(i ? BONE : 0xe8b0a0, [k.random(-8, 14), 0, 0], 11 - i * 2, 9, 5)),
  ashes(k) {
    k.dome(0x38322e, [0, 0, -2], 50, 14, 7, 0.2);
    k.near(() => k.around(3, 18, () => k.rod(SHADE, [20, -20, 2], [-14, 24, k.random(8, 36)], 5, 4, 4)));
  },
  fire(k) {
    k.dome(DARK_STONE, [0, 0, -2], 28, 9, 6);
    flame(k, [0, 0, 4], 44, ACCENT_GLOW);
  },
  sparkles: (k) => k.around(4, 22, (i) => k.ball(ACCENT_GLOW, [0, 0, 22 + i * 15], 3.5, 0, 4)),
  runes: (k) => k.around(6, 42, () => k.sheet(ACCENT_GLOW, [-5, -15, 4], [5, -15, 4], [3, 15, 4], [-7, 9, 4])),
  waterfall: (k) =>
    k.around(5, 34, () => k.dome(0xdceef8, [k.random(-12, 12), 0, -4], k.random(24, 38), k.random(14, 34), 6, 0.2)),
  birds: (k) =>
    k.around(3, 60, (i) =>
      k.both((side) => k.sheet(DARK_STONE, [0, 7, 280 + i * 20], [side * 20, -3, 288 + i * 20], [0, -7, 280 + i * 20])),
    ),
  fish: (k) => k.around(3, 34, () => k.sheet(0xe0904c, [0, 15, 16], [5, 2, 16], [0, -15, 16], [-5, 2, 16])),
};
