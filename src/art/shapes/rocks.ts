import { hash } from '../../math/random.ts';
import type { Kit, Point, Shape } from '../modelling/kit.ts';
import { NEAR } from '../modelling/mesh.ts';
import { ACCENT, ACCENT_DARK, ACCENT_GLOW, ACCENT_LIGHT, BONE, SHADE } from '../modelling/paint.ts';
import { glow, made, toned, type Paint } from '../modelling/paint.ts';

const ROCK = made('rock', ACCENT);
const CHARCOAL = made('bark', 0x342a24);
const FOAM = 0xc8dce8;

/** A stone's sides: the kit halves them from afar and adds four close up, which would lose its facets. */
const facets = (k: Kit): number => (!k.isNear ? 10 : k.detail === NEAR ? 5 : 7);

/** It draws no random numbers, so that it may be left out of a level. */
export function boulder(k: Kit, paint: Paint, [x, y, z]: Point, radius: number, height: number): void {
  const profile = k.isNear ? [0.84, -0.3, 1.06, 0.2, 0.8, 0.8, 0.42, 0.98, 0, 1] : [1.12, -0.2, 0.7, 0.88];
  const pose = { turn: 6 * hash(x, y, radius), tilt: 0.14 };
  k.at([x, y, z], { scale: [radius, radius, height] }, () =>
    k.at([0, 0, 0], pose, () =>
      k.lathe(made('rock', paint), [0, 0, 0], profile, facets(k), { rough: 0.2, shade: 0.4, tone: 0.94 }),
    ),
  );
}

/** A small angular stone. */
function chip(k: Kit, paint: Paint, base: Point, size: number, turn: number): void {
  const profile = k.isNear ? [0.9, -0.3, 1.1, 0.4, 0.55, 0.9] : [1.2, -0.2, 0, 1.1];
  k.at(base, { turn, tilt: 0.25, scale: [size, size * 0.8, size] }, () =>
    k.lathe(made('rock', paint), [0, 0, 0], profile, 4, { rough: 0.22, shade: 0.4 }),
  );
}

function scree(k: Kit, count: number, radius: number, size: number, paint: Paint = ACCENT): void {
  k.near(() =>
    k.around(count, radius, (i) =>
      chip(
        k,
        toned(paint, 0.9 + 0.25 * hash(i, 1)),
        [size * hash(i, 2), size * 2 * hash(i, 3), 0],
        size * (0.5 + hash(i, count) * 0.7),
        i,
      ),
    ),
  );
}

export function flame(k: Kit, base: Point, size: number, paint: Paint = glow(0xff8a20)): void {
  k.moving('flicker', () =>
    k.at(base, { scale: size }, () => {
      if (!k.hasCards) return k.lathe(paint, [0, 0, 0], [0.3, 0, 0.5, 0.4, 0, 1.7], 4, { rough: 0.18 });
      const tongue = made('flame', paint);
      // They lean, so that none is edge-on from above.
      k.around(3, 0, (i) => k.card(tongue, [0.12, 0, -0.08], [-0.2, 0, 2 - i * 0.2], 1.3, { across: [0, 1, 0] }));
      k.around(3, 0.2, () => k.card(tongue, [0, 0, -0.05], [0.25, 0, 1.05], 0.75), 0.5);
    }),
  );
}

export function shard(k: Kit, paint: Paint, base: Point, radius: number, height: number, tilt = 0): void {
  const profile = [radius * 0.6, -8, radius, height * 0.72, 0, height];
  k.at(base, { tilt }, () =>
    k.lathe(made('crystal', paint), [0, 0, 0], profile, k.isNear ? 6 : 3, { shade: 0.6, rough: 0.08 }),
  );
}

/** A column of beds, each with a weathered ledge. `tip` is its top's share of its radius. */
function spire(k: Kit, radius: number, height: number, tip: number): void {
  const girth = (t: number): number => radius * (tip + (1 - tip) * (1 - t) ** 1.1);
  const beds = [0, 0.24, 0.45, 0.68, 0.86].flatMap((t, i, all) => {
    const top = (all[i + 1] ?? 1) - 0.025;
    return [girth(t) * (i ? 0.9 : 1.1), i ? t * height : -20, girth(top) * 1.08, top * height];
  });
  const profile = k.isNear ? [...beds, girth(1) * 0.6, height] : [radius, -20, girth(1), height];
  k.lathe(ROCK, [0, 0, 0], profile, facets(k), { rough: 0.13, shade: 0.4 });
}

/** By form: each stone's place, radius, height and lean. The first two are seen from afar. */
const OUTCROPS = [
  [
    [-8, 0, 50, 66, 0],
    [36, 26, 26, 32, 0.2],
    [26, -36, 20, 22, 0],
  ],
  [
    [-20, 6, 38, 84, 0.28],
    [18, -10, 34, 52, 0.4],
    [-22, -34, 24, 38, 0.3],
    [24, 34, 20, 22, 0],
  ],
  [
    [0, -14, 54, 36, -0.1],
    [-14, 22, 38, 58, -0.2],
    [42, 30, 18, 20, 0],
  ],
];

/** A mound of spray. */
function foam(k: Kit, base: Point, size: number): void {
  if (!k.isNear) return k.cone(FOAM, base, size, size * 0.6, 10);
  k.dome(FOAM, base, size, size * 0.55, 6, 0.15);
  if (!k.hasCards) return;
  k.at(base, { scale: size }, () => {
    k.card(made('leaves', FOAM), [-1.6, 0, 0.35], [1.6, 0, 0.35], 3.2);
    k.around(2, 0.2, () => k.card(made('blades', FOAM), [0, 0, 0], [0.7, 0, 1.6], 2.4));
  });
}

export const ROCKS: Record<string, Shape> = {
  rock(k, form) {
    OUTCROPS[Number(form) % 3]
      .slice(0, k.isNear ? 4 : 2)
      .forEach(([x, y, radius, height, tilt], i) =>
        k.at([x, y, 0], { tilt, turn: i * 0.3 }, () =>
          boulder(k, toned(ACCENT, 1.08 - i * 0.06), [0, 0, 0], radius, height),
        ),
      );
    scree(k, 5, 54, 9);
  },
  rubble(k) {
    k.around(7, 0, (i) => {
      const [size, tilt, out] = [42 - i * 3, k.random(-0.5, 0.5), k.random(14, 50)];
      const paint = made('rock', i % 3 ? ACCENT : ACCENT_LIGHT);
      if (!k.isNear && i % 3 > 0) return;
      k.at([out, 0, -6], { tilt, turn: i, scale: [size, size * 0.7, size * 0.75] }, () =>
        k.lathe(paint, [0, 0, 0], k.isNear ? [0.7, -0.2, 0.72, 0.86, 0.58, 1] : [0.8, 0, 0.7, 1], 4, {
          rough: 0.1,
          shade: 0.3,
        }),
      );
    });
    k.near(() => k.dome(made('rock', ACCENT_DARK), [0, 0, -4], 48, 18, 7, 0.2));
    scree(k, 9, 50, 9);
  },
  spires(k) {
    k.at([0, 0, 0], { tilt: k.random(-0.1, 0.1) }, () => spire(k, 48, k.random(170, 260), 0.14));
    k.around(2, 40, () => k.at([0, 0, 0], { tilt: 0.14 }, () => spire(k, 28, k.random(70, 140), 0.12)), k.random());
    scree(k, 6, 50, 14);
  },
  rockPillar(k) {
    spire(k, 58, 270, 0.66);
    scree(k, 6, 56, 18);
  },
  crystals(k) {
    shard(k, ACCENT_LIGHT, [0, 0, 0], 24, 150, 0.08);
    k.around(4, 20, (i) => {
      const [height, tilt] = [k.random(66, 110), k.random(0.3, 0.6)];
      if (k.isNear || i % 2) shard(k, ACCENT, [0, 0, 0], 16, height, tilt);
    });
    k.near(() => k.around(5, 34, (i) => shard(k, ACCENT_GLOW, [0, 0, 2], 7, 28 + i * 4, 0.8), 0.4));
    scree(k, 7, 28, 16, 0x5c6470);
  },
  floe(k) {
    k.lathe(made('crystal', 0x80b8d4), [0, 0, -10], [100, 0, 94, 20], 7, { rough: 0.1, shade: 0.4 });
    k.dome(made('plaster', 0xbcd0e0), [0, 0, 9], 86, 12, 8, 0.08);
    k.near(() => k.around(3, 104, (i) => chip(k, 0xd4e8f4, [0, i * 14, -2], 20 - i * 4, i)));
  },
  crater(k) {
    const profile = k.isNear ? [78, 0, 58, 16, 46, 38, 36, 36, 28, 14] : [74, 0, 46, 36, 30, 14];
    k.lathe(made('rock', toned(ACCENT, 0.8)), [0, 0, -5], profile, 9, { rough: 0.1, shade: 0.4 });
    k.cone(SHADE, [0, 0, 16], 33, 1, 8);
    scree(k, 8, 66, 12, ACCENT_DARK);
  },
  cracks: (k) =>
    k.around(5, 0, () => {
      const [reach, bend] = [k.random(80, 120), k.random(10, 22)];
      if (!k.isNear) return k.sheet(ACCENT_GLOW, [0, -6, 4], [reach, 0, 4], [0, 6, 4]);
      const edge = (i: number, half: number, z: number): Point => [
        (reach * i) / 4,
        (i % 2) * bend * (1 - i / 6) + half * (4 - i),
        z,
      ];
      for (let i = 0; i < 4; i++)
        for (const [paint, half, z] of [
          [CHARCOAL, 3.2, 3],
          [ACCENT_GLOW, 1.4, 4.5],
        ])
          k.sheet(paint, edge(i, -half, z), edge(i + 1, -half, z), edge(i + 1, half, z), edge(i, half, z));
      k.sheet(ACCENT_GLOW, edge(1, -1, 4.5), [reach * 0.5, bend + 30, 4.5], edge(1, 1.4, 4.5));
    }),
  cave(k) {
    k.mirrored(() => {
      boulder(k, ACCENT, [0, 110, 0], 70, 150);
      k.near(() => boulder(k, ACCENT, [54, 104, 0], 36, 64));
    });
    boulder(k, ACCENT, [-10, 0, 112], 108, 70);
    boulder(k, ACCENT_DARK, [-56, 0, 0], 80, 150);
    k.dome(SHADE, [0, 0, 0], 76, 124, 8);
    scree(k, 7, 104, 14);
  },
  rockArch(k) {
    const half = [
      [215, -20, 66],
      [196, 110, 46],
      [150, 225, 46],
      [60, 290, 36],
    ];
    const joints = [...half, ...half.map(([y, z, radius]) => [-y, z, radius]).toReversed()];
    k.tube(
      ROCK,
      joints.map(([y, z, radius]) => [0, y, z, radius]),
      5,
    );
    k.near(() =>
      joints.forEach(([y, z, radius], i) =>
        boulder(
          k,
          toned(ACCENT, 0.95 + 0.15 * hash(i)),
          [i % 2 ? 8 : -8, y * 1.03, Math.max(0, z - 14)],
          radius * 1.2,
          66,
        ),
      ),
    );
  },
  shells: (k) =>
    k.around(3, 20, (i) => {
      if (i === 0) return k.lathe(0xe88c64, [0, 0, 0], [15, 0, 0, 7], k.detail === NEAR ? 6 : 10, { jag: 0.6 });
      if (i === 1) return k.lathe(0xf0c4b4, [0, 0, 0], [11, 0, 7, 5, 0, 7], 10, { jag: 0.14, shade: -0.3 });
      k.at([-8, 0, 5], { tilt: 1.4 }, () =>
        k.lathe(BONE, [0, 0, 0], k.isNear ? [0, -5, 8, 3, 5, 8, 6, 11, 3, 15, 0, 22] : [8, 0, 0, 22], 6),
      );
    }),
  ashes(k) {
    k.dome(made('rock', 0x48423e), [0, 0, -2], 50, 14, 8, 0.16);
    k.near(() => k.around(4, 18, (i) => k.rod(CHARCOAL, [22, -20, 2], [-14, 20, 10 + i * 8], 6, 4)));
    scree(k, 6, 40, 7, 0x6c6660);
  },
  fire(k) {
    k.cone(CHARCOAL, [0, 0, -2], 28, 10, 7);
    k.near(() => k.around(5, 16, (i) => chip(k, i % 2 ? CHARCOAL : ACCENT_GLOW, [0, 0, 2], 7, i)));
    flame(k, [0, 0, 4], 44, ACCENT_GLOW);
  },
  sparkles: (k) =>
    k.moving('sway', () =>
      k.around(k.isNear ? 7 : 3, 22, (i) =>
        k.lathe(ACCENT_GLOW, [(i % 3) * -7, 0, 20 + ((i * 23) % 52)], [0, -5, 3, 0, 0, 5], 4),
      ),
    ),
  runes(k) {
    k.around(6, 42, (i) => {
      const stroke = (x: number, y: number, toX: number, toY: number, half = 2.4): void =>
        k.sheet(
          ACCENT_GLOW,
          [x - half, y - 1, 4],
          [x + half, y + 1, 4],
          [toX + half, toY + 1, 4],
          [toX - half, toY - 1, 4],
        );
      if (!k.isNear) return stroke(0, -15, 0, 15, 5);
      stroke(-4, -13, -4, 13);
      stroke(-4, (i % 3) * 6 - 12, 9, (i % 3) * 6);
      if (i % 2) stroke(9, -12, -4, 4);
    });
    k.near(() => k.around(18, 58, () => k.sheet(ACCENT_GLOW, [-1, -10, 4], [1, -10, 4], [1, 10, 4], [-1, 10, 4])));
  },
  waterfall(k) {
    // It is not known which side the cliff is on, so the water falls all round.
    if (k.hasCards)
      k.moving('flow', () =>
        k.around(5, 0, (i) => k.card(made('falls', 0x90c0dc), [40, 0, 0], [8, 0, 84 - (i % 2) * 14], 46, { arch: 14 })),
      );
    k.cone(k.hasCards ? 0x6ca4c8 : 0x98c0dc, [0, 0, 0], k.hasCards ? 26 : 40, 70, 6);
    k.moving('flicker', () =>
      k.around(k.isNear ? 6 : 2, k.isNear ? 40 : 26, (i) => foam(k, [0, 0, -2], (k.isNear ? 18 : 36) + (i % 3) * 4)),
    );
  },
  birds: (k) =>
    k.around(3, 60, (i) =>
      k.at([0, 0, 280 + i * 20], { turn: Math.PI / 2 }, () => {
        k.near(() => k.ball(0x585860, [0, 0, 0], [11, 3.5, 3.5], 0, 5));
        k.near(() => k.sheet(0x404048, [-6, 0, 0], [-18, 5, 0], [-18, -5, 0]));
        k.mirrored(() => k.sheet(0x66666c, [-4, 0, 0], [5, 0, 0], [8, 12, 6], [-5, 27, 3]));
      }),
    ),
  fish: (k) =>
    k.around(3, 34, (i) => {
      if (!k.isNear) return k.sheet(0xe0904c, [0, 15, 16], [5, 2, 16], [0, -15, 16], [-5, 2, 16]);
      k.ball(made('scales', i ? 0xe0904c : 0xe8d8c0), [0, 3, 16], [4.5, 12, 5], 0, 5);
      k.sheet(0xd86c34, [0, -6, 16], [-7, -18, 19], [-2, -15, 16], [4, -19, 13]);
      k.sheet(0xd86c34, [0, 8, 16], [-10, 1, 15], [10, 1, 15]);
    }),
};
