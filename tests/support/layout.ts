import { createRegion, writeCameras, writeRegions, writeUnits } from '../../scripts/mapkit/placed.ts';
import { createPlayer } from '../../scripts/mapkit/info.ts';
import { createTerrain } from '../../scripts/mapkit/terrain.ts';
import { createUnit } from '../../src/formats/units.ts';
import { createCamera } from '../../src/formats/w3c.ts';
import { buildMap } from './maps.ts';

/** A melee map with its starts in a ring. The first start's mine is the richest. */
export function ringMap(players, name = 'Ring of Mines') {
  const slots = Array.from({ length: players }, (_, slot) => slot);
  const at = (slot, radius) => [Math.cos, Math.sin].map((along) => along((slot / players) * 2 * Math.PI) * radius);
  const units = slots.flatMap((slot) => [
    createUnit('sloc', ...at(slot, 2000), slot),
    { ...createUnit('ngol', ...at(slot, 2650), 15), gold: slot === 0 ? 125_000 : 12_500 },
  ]);
  const says = Array.from({ length: 41 }, (_, line) => `  call Announce(${line})\n`).join('');
  return buildMap({
    terrain: createTerrain(48, 48),
    info: { name, players: slots.map((slot) => createPlayer(slot)) },
    members: {
      'war3mapUnits.doo': writeUnits([...units, createUnit('nogr', 0, 0, 12), createUnit('ntav', 0, 700, 15)]),
      'war3map.w3r': writeRegions([
        createRegion('North Ford', [0, 900, 200, 1100]),
        createRegion('South Ford', [400, -1100, 600, -900]),
        createRegion('Lair', [-900, 0, -700, 200]),
      ]),
      'war3map.w3c': writeCameras([createCamera('Intro'), createCamera('Ending')]),
      'war3map.j': `function main takes nothing returns nothing\n  call MeleeStartingUnits()\n${says}endfunction\n`,
    },
  });
}

/** Runs in the page. Lists what in the frame is cut off, overlaps, or is too small for a finger. */
export function layoutFaults() {
  const faults = [];
  const shown = (selector) =>
    [...document.querySelectorAll(selector)].filter((e) => e.checkVisibility() && !e.closest('[inert]'));
  const box = (element) => element.getBoundingClientRect();
  const nameOf = (element) => (element.ariaLabel ?? (element.className || element.textContent)).slice(0, 40);
  const isWithin = (inner, outer) => inner.left >= outer.left - 1 && inner.right <= outer.right + 1;
  const screen = { left: 0, right: innerWidth };

  for (const element of shown(
    'html, .top-bar, .panel, .pane, .tabs, .welcome, .menu-sheet, dialog, .report :is(td, th)',
  ))
    if (element.scrollWidth > element.clientWidth + 1) faults.push(`overflows: ${nameOf(element)}`);
  for (const element of shown('.top-bar > *, .destinations button, [role=tab], .menu-sheet, .results, dialog'))
    if (!isWithin(box(element), screen) || box(element).bottom > innerHeight + 1)
      faults.push(`off the screen: ${nameOf(element)}`);
  for (const cell of shown('.report td'))
    if (!isWithin(box(cell), box(cell.closest('.report')))) faults.push(`cut: ${cell.textContent}`);
  for (const heading of shown('.top-bar h1'))
    if (heading.scrollHeight > heading.clientHeight + 2) faults.push('the name is cut');

  const groups = [
    '.top-bar, .map-area, .side-panel, .status-line, .app > .destinations',
    '.top-bar > :not(.search:focus-within)',
    '.panel-head button',
  ];
  for (const elements of groups.map(shown))
    for (const [index, first] of elements.entries())
      for (const second of elements.slice(index + 1)) {
        const [a, b] = [box(first), box(second)];
        const across = Math.min(a.right, b.right) - Math.max(a.left, b.left);
        const down = Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
        if (across > 1 && down > 1) faults.push(`${nameOf(first)} overlaps ${nameOf(second)}`);
      }

  if (matchMedia('(pointer: coarse)').matches) {
    for (const control of shown(':is(.top-bar, .destinations, .panel-head) :is(button, input, select), .button'))
      if (!control.closest('.viewport') && Math.min(box(control).width, box(control).height) < 40)
        faults.push(`too small to tap: ${nameOf(control)}`);
    faults.push(...(document.body.innerText.match(/\b(?:Click|Drop) \w+/g) ?? []).map((hint) => `says “${hint}”`));
  }
  return faults;
}
