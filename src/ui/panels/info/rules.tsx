import type { ReactNode } from 'react';
import { availabilityName } from '../../../catalog/words.ts';
import type { MapInfo } from '../../../formats/w3i-types.ts';
import { nameOfId } from '../../../map/names.ts';
import type { ObjectTypes } from '../../../map/types.ts';
import { Section } from '../../../widgets/facts.tsx';
import { MapText } from '../../../widgets/map-text.tsx';
import { Chances, ItemSets } from '../chances.tsx';
import { slotList } from './players.tsx';

const COLUMN_KINDS = ['units', 'buildings', 'items'];

/** Upgrades, tech and the random tables. */
export function Rules({ info, types }: { info: MapInfo; types: ObjectTypes }): ReactNode {
  const entry = (key: number, id: string, state: string, players: number[]): ReactNode => (
    <li key={key}>
      <span className="name">
        {nameOfId(types, id)} {nameOfId(types, id) !== id && <code>{id}</code>}
      </span>
      <span>{state}</span>
      <small>{players.length === info.players.length ? 'All players' : `Players ${slotList(players)}`}</small>
    </li>
  );
  return (
    <>
      <Section title="Upgrades" count={info.upgrades.length} isFolded>
        <ul className="entries">
          {info.upgrades.map(({ id, level, availability, players }, i) =>
            entry(i, id, `Level ${level + 1}: ${availabilityName(availability)}`, players),
          )}
        </ul>
      </Section>
      <Section title="Tech" count={info.tech.length} isFolded>
        <ul className="entries">{info.tech.map(({ id, players }, i) => entry(i, id, 'Unavailable', players))}</ul>
      </Section>
      <Section title="Random unit tables" count={info.randomUnitTables.length} isFolded>
        {info.randomUnitTables.map(({ name, columns, rows }, index) => (
          <div key={index} className="table-block">
            <MapText text={name} />
            {columns.map((kind, column) => (
              <div key={column}>
                <small>
                  Position {column + 1}: {COLUMN_KINDS[kind]}
                </small>
                <Chances chances={rows.map(({ chance, ids }) => ({ id: ids[column], chance }))} types={types} />
              </div>
            ))}
          </div>
        ))}
      </Section>
      <Section title="Random item tables" count={info.randomItemTables.length} isFolded>
        {info.randomItemTables.map(({ name, sets }, index) => (
          <div key={index} className="table-block">
            <MapText text={name} />
            <ItemSets sets={sets} types={types} />
          </div>
        ))}
      </Section>
    </>
  );
}
