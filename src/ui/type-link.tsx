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
  /** Called before the card is opened. */
  onFollow?(): void;
}

/** Leads to a type's card. An embedded viewer has no pane to show one in. */
export function TypeLink({ id, kind, children, onFollow }: Props): ReactNode {
  const [ui, { options }] = [useUi(), useViewer()];
  if (options.isEmbedded) return children ?? id;
  function follow(): void {
    onFollow?.();
    openType(ui, { id, kind });
  }
  return (
    <button type="button" className="type-link" title={id} onClick={follow}>
      {children ?? id}
    </button>
  );
}
