import { PLAIN_CONTEXT, Reader, type ReadContext } from '../reader.ts';
import { isNestedMark } from './wtg.ts';

export interface CustomText {
  comment: string;
  /** The map's own script, which stands before all triggers. */
  header: string;
  blocks: string[];
}

/** war3map.wct. */
export function readCustomText(bytes: Uint8Array, context: ReadContext = PLAIN_CONTEXT): CustomText {
  const reader = new Reader(bytes, context);
  const first = reader.u32();
  const isNested = isNestedMark(first);
  const version = isNested ? reader.u32() : first;
  const block = (): string => {
    const text = reader.view(reader.u32());
    return context.text(text.at(-1) === 0 ? text.subarray(0, -1) : text);
  };
  const [comment, header] = version >= 1 ? [reader.string(), block()] : ['', ''];
  const blocks = isNested ? [] : reader.list('blocks', 4, block);
  while (isNested && reader.remaining >= 4) blocks.push(block());
  return { comment, header, blocks };
}
