import { useMemo, type ComponentProps, type ReactNode } from 'react';
import { useDocument, useReply, useViewer } from '../../../viewer/context.tsx';
import { useUi } from '../../ui-state.ts';
import { go } from '../../uses/go.ts';
import { Code } from './code.tsx';
import { placeLinks } from './place-links.ts';

/** The map's own code, in which the names of regions, cameras and placed objects lead to them. */
export function MapCode(props: ComponentProps<typeof Code>): ReactNode {
  const [viewer, ui, doc] = [useViewer(), useUi(), useDocument()];
  const { reply: places } = useReply('placedVariables', []);
  const links = useMemo(() => places && placeLinks(places, (place) => go(viewer, ui, place)), [places, viewer, ui]);
  return <Code language={doc.map.info?.scriptLanguage ?? 'jass'} {...props} extension={links} />;
}
