import type { ReactNode } from 'react';
import { playerColour } from '../../../catalog/players.ts';
import { bitsOf, controllerName, crestName, forceFlagWords, raceName } from '../../../catalog/words.ts';
import type { MapInfo, Player } from '../../../formats/w3i-types.ts';
import { groupBy } from '../../../math/group-by.ts';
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

function PlayerName({ player: { slot, name } }: { player: Player }): ReactNode {
  return (
    <span className="name">
      <Swatch colour={playerColour(slot)} /> <span className="muted">{slot + 1}</span> <MapText text={name} />
    </span>
  );
}

/** Who plays, team by team. */
export function Players({ info: { players, forces } }: { info: MapInfo }): ReactNode {
  const teamOf = ({ slot }: Player): number => forces.findIndex((force) => force.players.includes(slot));
  const teams = groupBy(players, teamOf);
  return (
    <Section title="Players" count={players.length}>
      {teams.map((team, index) => (
        <div key={index} className="team">
          {teams.length > 1 && (
            <p className="muted">
              <MapText text={forces[teamOf(team[0])]?.name ?? 'In no force'} />
            </p>
          )}
          <ul className="entries">
            {team.map((player, at) => (
              <li key={at}>
                <PlayerName player={player} />
                <span className="muted">
                  {controllerName(player.controller)}, {raceName(player.race)}
                </span>
              </li>
            ))}
          </ul>
        </div>
      ))}
    </Section>
  );
}

export function StartsAndForces({ info: { players, forces } }: { info: MapInfo }): ReactNode {
  const slots = players.map((player) => player.slot);
  return (
    <>
      <Section title="Forces" count={forces.length} isFolded>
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
      <Section title="Starts and priorities" count={players.length} isFolded>
        <ul className="entries">
          {players.map((player, index) => (
            <li key={index}>
              <PlayerName player={player} />
              <small>{details(player, slots)}</small>
            </li>
          ))}
        </ul>
      </Section>
    </>
  );
}
