import { ReadError } from '../../errors.ts';
import { hasMagic } from '../reader.ts';
import { decodeAlone, normaliseTextFile } from '../text/decode.ts';
import { readMdl } from './mdl.ts';
import { readMdx } from './mdx.ts';
import type { Model } from './types.ts';

/** Goes by the first bytes, because extensions lie. */
export function readModel(bytes: Uint8Array): Model {
  if (hasMagic(bytes, 'MDLX')) return readMdx(bytes);
  const text = decodeAlone(normaliseTextFile(bytes));
  if (!text.includes('FormatVersion'))
    throw new ReadError(bytes.length === 0 ? 'it is empty' : 'it is neither an MDX nor an MDL model');
  return readMdl(text);
}
