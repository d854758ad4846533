import { createContext, Fragment, use, type ReactNode } from 'react';
import type { WorkerClient } from '../../../client/worker-client.ts';
import type { CardValue, Reference } from '../../../objects/card.ts';
import type { TypeRef } from '../../../objects/types.ts';
import { MapText } from '../../../widgets/map-text.tsx';
import { PictureView } from '../../../widgets/picture.tsx';
import { useAnswer } from '../../../widgets/use-answer.tsx';

interface CardServices {
  open(type: TypeRef): void;
  /** Absent for an object export, which has no art. */
  iconsFrom?: WorkerClient;
}

export const CardContext = createContext<CardServices | null>(null);

export function Link({ to: { kind, id, name, isUnknown } }: { to: Reference }): ReactNode {
  const { open } = use(CardContext)!;
  if (isUnknown) return name === id ? <span title="There is no such type">{id} (unknown)</span> : name;
  return (
    <button type="button" className="link" title={id} onClick={() => open({ kind, id })}>
      <bdi>{name}</bdi>
    </button>
  );
}

export function Value({ value: { text, references } }: { value: CardValue }): ReactNode {
  if (references.length === 0) return text ? <MapText text={text} /> : <span className="muted">None</span>;
  return references.map((reference, i) => (
    <Fragment key={i}>
      {i > 0 && ', '}
      <Link to={reference} />
    </Fragment>
  ));
}

/** Nothing unless the map or the game files have the picture. */
export function Icon({ path }: { path: string }): ReactNode {
  const { iconsFrom } = use(CardContext)!;
  return iconsFrom && path && <LoadedIcon worker={iconsFrom} path={path} />;
}

function LoadedIcon({ worker, path }: { worker: WorkerClient; path: string }): ReactNode {
  const { reply } = useAnswer(worker, 'icon', path);
  return reply && <PictureView picture={reply} label="Icon" />;
}
