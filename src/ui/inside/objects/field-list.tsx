import { useState, type ReactNode } from 'react';
import { distinctLevels } from '../../../objects/card-words.ts';
import type { CardField } from '../../../objects/card.ts';
import { isFromMap } from '../../../objects/types.ts';
import { Section } from '../../../widgets/facts.tsx';
import { Filter, matcher } from '../../../widgets/filter.tsx';
import { Value } from './card-parts.tsx';

const isSetByMap = ({ values }: CardField): boolean => values.some(({ source }) => isFromMap(source));

/** Every field under its category, with where its value comes from. */
export function FieldList({ fields }: { fields: CardField[] }): ReactNode {
  const hasOwn = fields.some(isSetByMap);
  const [isOwnOnly, setOwnOnly] = useState(hasOwn);
  const [query, setQuery] = useState('');
  const matches = matcher(query);
  const shown = fields
    .filter((field) => !isOwnOnly || isSetByMap(field))
    .filter(({ id, key, label, category, values }) =>
      matches([id, key, label, category, ...values.map(({ text }) => text)].join(' ')),
    );
  return (
    <Section title="Fields">
      <div className="field-tools">
        <Filter label="Filter fields" value={query} onChange={setQuery} />
        {hasOwn && (
          <label className="toggle">
            <input type="checkbox" checked={isOwnOnly} onChange={() => setOwnOnly(!isOwnOnly)} /> Only those that the
            map sets
          </label>
        )}
      </div>
      {shown.length === 0 && <p className="muted">No field matches.</p>}
      <table className="fields" aria-label="Fields">
        {[...new Set(shown.map(({ category }) => category))].map((category) => (
          <tbody key={category}>
            <tr>
              <th scope="rowgroup" colSpan={3}>
                {category}
              </th>
            </tr>
            {shown.map((field) => field.category === category && <FieldRow key={field.id} field={field} />)}
          </tbody>
        ))}
      </table>
    </Section>
  );
}

function FieldRow({ field: { id, key, label, values } }: { field: CardField }): ReactNode {
  const shown = distinctLevels(values);
  return (
    <tr>
      <th scope="row">
        {label} <code title={key}>{id}</code>
      </th>
      <td>
        {shown.map((value) => (
          <div key={value.level}>
            {shown.length > 1 && <span className="muted">{value.level}: </span>}
            <Value value={value} />
          </div>
        ))}
      </td>
      <td className="muted">{[...new Set(values.map(({ source }) => source))].join(', ')}</td>
    </tr>
  );
}
