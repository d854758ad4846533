/** Control characters and the marks that reorder text: in a terminal, a map could use them to fake output. */
// oxlint-disable-next-line no-control-regex
const UNSAFE = /[\u0000-\u001f\u007f-\u009f\u2028-\u202e\u2066-\u2069]/g;

const escaped = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;

export const escapeUnsafe = (text: string): string => text.replace(UNSAFE, escaped);

/** Typed arrays become plain ones. */
export function toJson(value: unknown, indent = 0): string {
  const plain = (_: string, part: unknown): unknown =>
    ArrayBuffer.isView(part) ? Array.from(part as Uint8Array) : part;
  return JSON.stringify(value, plain, indent).replace(UNSAFE, (char) => (char === '\n' ? char : escaped(char)));
}
