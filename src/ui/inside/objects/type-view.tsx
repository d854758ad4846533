import type { ReactNode } from 'react';
import { distinctLevels, originOf, titleOf } from '../../../objects/card-words.ts';
import type { CardField, TypeCard } from '../../../objects/card.ts';
import { Facts, Section } from '../../../widgets/facts.tsx';
import { MapText } from '../../../widgets/map-text.tsx';
import { Icon, Link, Value } from './card-parts.tsx';
import { FieldList } from './field-list.tsx';

export function TypeView({ card }: { card: TypeCard }): ReactNode {
  const { id, suffix, base, properNames, facts, byLevel, tooltips } = card;
  const names = properNames.length > 1 && properNames.join(', ');
  const described = tooltips.length > 0 && (
    <Section title="Tooltips" count={tooltips.length}>
      <ul className="tiles">
        {tooltips.map(({ label, title, text }, i) => (
          <li key={i}>
            <div>
              {label && <small className="muted">{label}</small>}
              <strong>
                <MapText text={title} />
              </strong>
              <MapText text={text} />
            </div>
          </li>
        ))}
      </ul>
    </Section>
  );
  return (
    <article className="type-card" aria-label={card.name} tabIndex={0}>
      <header>
        <Icon path={card.icon} />
        <div>
          <h3>
            <bdi>{titleOf(card)}</bdi> <span className="muted">{suffix}</span> <code>{id}</code>
          </h3>
          <p className="muted">
            {originOf(card)}
            {base && (
              <>
                , based on <Link to={base} /> <code>{base.id}</code>
              </>
            )}
            {card.isHero && '. The numbers are those of level 1.'}
          </p>
        </div>
      </header>
      <Facts facts={[...facts, ['Names', names]]} />
      {byLevel.length > 0 && <LevelTable fields={byLevel} />}
      {card.kind !== 'units' && described}
      {card.related.map(({ relation, title, types }) => (
        <Section key={relation} title={title} count={types.length}>
          <ul className="tiles">
            {types.map((type) => (
              <li key={type.id}>
                <Icon path={type.icon} />
                <div>
                  <span>
                    <Link to={{ ...type, name: type.title }} /> <span className="muted">{type.cost}</span>
                  </span>
                  {type.text && <MapText text={type.text} />}
                </div>
              </li>
            ))}
          </ul>
        </Section>
      ))}
      {/* A hero's story would push its abilities out of sight. */}
      {card.kind === 'units' && described}
      <FieldList fields={card.fields} />
      <p className="muted">Stock values are from patch {card.patch}.</p>
    </article>
  );
}

/** Words that are the same at every level span them all. */
function LevelTable({ fields }: { fields: CardField[] }): ReactNode {
  const levels = Math.max(...fields.map(({ values }) => distinctLevels(values).length));
  return (
    <div className="by-level" tabIndex={0}>
      <table aria-label="By level">
        {levels > 1 && (
          <thead>
            <tr>
              <th scope="row">Level</th>
              {fields[0].values.map(({ level }) => (
                <th key={level} scope="col">
                  {level}
                </th>
              ))}
            </tr>
          </thead>
        )}
        <tbody>
          {fields.map(({ id, label, values }) => {
            const shown = levels > 1 && Number.isFinite(Number(values[0].text)) ? values : distinctLevels(values);
            return (
              <tr key={id}>
                <th scope="row">{label}</th>
                {shown.map((value) => (
                  <td key={value.level} colSpan={shown.length > 1 ? 1 : levels}>
                    <Value value={value} />
                  </td>
                ))}
              </tr>
            );
          })}
        </tbody>
      </table>
    </div>
  );
}
