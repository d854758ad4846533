import type { ReactNode } from 'react';
import type { Source } from '../../map/types.ts';

export function SourceNote({ source, what }: { source: Source; what: string }): ReactNode {
  if (source === 'file') return null;
  return (
    <p className="note">
      {source === 'none'
        ? `This map has no ${what}.`
        : `These ${what} were read from the map’s script, because the editor’s file for them is missing, empty or broken.`}
    </p>
  );
}
