/**
 * Sizes in cells of the stock pathing textures whose names do not state one. These are estimates from the objects'
 * surroundings in real maps; the textures themselves are game files.
 */
const ESTIMATED_SIZES: [pattern: RegExp, across: number, along: number][] = [
  [/gatelarge|throne ?gate/i, 28, 4],
  [/(gate|door)1path|^forcewall$/i, 20, 4],
  [/(gate|door)2path|forcewall45/i, 16, 16],
  [/stonewall1/i, 10, 2],
  [/stonewall3/i, 2, 10],
  [/stonewall/i, 8, 8],
  [/shortfence/i, 4, 4],
  [/fence|log45/i, 6, 6],
  [/^cityarch$/i, 16, 4],
  [/cityarch/i, 12, 12],
  [/doublecolumn45|semicircle/i, 16, 16],
  [/necropolis/i, 16, 16],
  [/citybuildinglarge|cathedral|darkportal|demongate/i, 16, 16],
  [/citybuilding|observatory|waygate/i, 10, 10],
  [/rockspire|throne/i, 6, 6],
];

/** A pathing texture's width and height in cells. Its width lies along the model's Y axis. */
export function footprintSize(texture: string): [across: number, along: number] | undefined {
  const name = texture.replace(/^.*[\\/]|\.\w+$/g, '');
  const stated = /^(\d{1,3})x(\d{1,3})/i.exec(name);
  if (stated) return [Number(stated[1]), Number(stated[2])];
  const estimate = ESTIMATED_SIZES.find(([pattern]) => pattern.test(name));
  return estimate && [estimate[1], estimate[2]];
}
