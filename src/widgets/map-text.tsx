import type { ReactNode } from 'react';
import { parseColourCodes } from '../formats/text/colour-codes.ts';
import { luminance, rgb } from '../math/colour.ts';

const DARKEST_READABLE = 64;
const MAX_SPANS = 5000;

/** Text from a map, in its own colours. It only ever becomes text nodes. */
export function MapText({ text }: { text: string }): ReactNode {
  return (
    <bdi className="map-text">
      {parseColourCodes(text.trim())
        .slice(0, MAX_SPANS)
        .map(({ text: part, colour }, index) => {
          const isDark = colour !== undefined && luminance(rgb(parseInt(colour.slice(1), 16))) < DARKEST_READABLE;
          return (
            <span key={index} style={{ color: colour }} className={isDark ? 'dark-text' : undefined}>
              {part}
            </span>
          );
        })}
    </bdi>
  );
}
