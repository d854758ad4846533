import type { ReactNode } from 'react';
import { playerColour } from '../../../catalog/players.ts';
import { bitsOf, controllerName, crestName, forceFlagWords, raceName } from '../../../catalog/words.ts';
import type { MapInfo, Player } from '../../../formats/w3i-types.ts';
import { Section, Swatch } from '../../../widgets/facts.tsx';
import { coordinates } from '../../../widgets/format.ts';
import { MapText } from '../../../widgets/map-text.tsx';

export const slotList = (slots: number[]): string => slots.map((slot) => slot + 1).join(', ') || 'none';

function details(player: Player, slots: number[]): string {
  const priority = (label: string, mask: number): string => {
    const named = bitsOf(mask).filter((slot) => slots.includes(slot));
    return named.length > 0 ? `${label}: ${slotList(named)}` : '';
  };
  return [
    `${player.fixedStart ? 'Fixed start' : 'Start'} at ${coordinates(player.x, player.y)}`,
    player.hudSkin !== null && `interface: ${crestName(player.hudSkin)}`,
    priority('ally priority high', player.allyHigh),
    priority('ally priority low', player.allyLow),
    priority('enemy priority high', player.enemyHigh),
    priority('enemy priority low', player.enemyLow),
  ]
    .filter(Boolean)
    .join(' · ');
}

export function Players({ info: { players, forces } }: { info: MapInfo }): ReactNode {
  const slots = players.map((player) => player.slot);
  return (
    <>
      <Section title="Players" count={players.length}>
        <ul className="entries">
          {players.map((player, index) => (
            <li key={index}>
              <span className="name">
                <Swatch colour={playerColour(player.slot)} /> <span className="muted">{player.slot + 1}</span>{' '}
                <MapText text={player.name} />
              </span>
              <span>
                {controllerName(player.controller)}, {raceName(player.race)}
              </span>
              <small>{details(player, slots)}</small>
            </li>
          ))}
        </ul>
      </Section>
      <Section title="Forces" count={forces.length}>
        <ul className="entries">
          {forces.map((force, index) => (
            <li key={index}>
              <span className="name">
                <MapText text={force.name} />
              </span>
              <span>
                {force.players.map((slot) => (
                  <Swatch key={slot} colour={playerColour(slot)} />
                ))}
              </span>
              <small>{[`Players ${slotList(force.players)}`, ...forceFlagWords(force.flags)].join(' · ')}</small>
            </li>
          ))}
        </ul>
      </Section>
    </>
  );
}
