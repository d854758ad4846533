import type { ReactNode } from 'react';
import type { ObjectKind } from '../formats/object-data.ts';
import { useViewer } from '../viewer/context.tsx';
import { openType, useUi } from './ui-state.ts';

interface Props {
  id: string;
  /** May be left out where it is not known, or is either a unit or an item. */
  kind?: ObjectKind;
  /** The id if absent. */
  children?: ReactNode;
}

/** Leads to a type's card. An embedded viewer has no pane to show one in. */
export function TypeLink({ id, kind, children }: Props): ReactNode {
  const [ui, { options }] = [useUi(), useViewer()];
  if (options.isEmbedded) return children ?? id;
  return (
    <button type="button" className="type-link" title={id} onClick={() => openType(ui, { id, kind })}>
      {children ?? id}
    </button>
  );
}
