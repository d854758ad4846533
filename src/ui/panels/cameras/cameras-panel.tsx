import { Video } from 'lucide-react';
import type { ReactNode } from 'react';
import { plainText } from '../../../formats/text/colour-codes.ts';
import { lookThrough } from '../../../viewer/navigate.ts';
import { useMap, useViewer } from '../../../viewer/context.tsx';
import { IconButton } from '../../../widgets/buttons.tsx';
import { coordinates } from '../../../widgets/format.ts';
import { NamedList } from '../named-list.tsx';

export function CamerasPanel(): ReactNode {
  const [viewer, { cameras }] = [useViewer(), useMap()];
  return (
    <NamedList
      kind="camera"
      partsOf={(index) => {
        const { name, x, y, distance } = cameras[index];
        const label = `Look through ${plainText(name)}`;
        return {
          detail: `at ${coordinates(x, y)} · distance ${coordinates(distance)}`,
          action: <IconButton icon={Video} label={label} onClick={() => lookThrough(viewer, index)} />,
        };
      }}
    />
  );
}
