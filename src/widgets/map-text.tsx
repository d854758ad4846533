import type { ReactNode } from 'react';
import { parseColourCodes } from '../formats/text/colour-codes.ts';
import { css, rgb } from '../math/colour.ts';
import { readableColour } from './readable-colour.ts';

const MAX_SPANS = 5000;

/** Text from a map, in its own colours as far as they can be read. It only ever becomes text nodes. */
export function MapText({ text }: { text: string }): ReactNode {
  return (
    <bdi className="map-text">
      {parseColourCodes(text.trim())
        .slice(0, MAX_SPANS)
        .map(({ text: part, colour }, index) => (
          <span key={index} style={{ color: colour && css(readableColour(rgb(parseInt(colour.slice(1), 16)))) }}>
            {part}
          </span>
        ))}
    </bdi>
  );
}
