export interface TextSpan {
  text: string;
  /** `#rrggbb`, or undefined for the default colour. */
  colour?: string;
}

const CODE = /\|(?:c[0-9a-f ]{2}([0-9a-f]{6})|(r)|(n)|\|)/gi;

/** Splits map text at `|cAARRGGBB` and `|r`. `|n` becomes a line break and `||` a bar; colours do not nest. */
export function parseColourCodes(text: string): TextSpan[] {
  const spans: TextSpan[] = [];
  let span: TextSpan = { text: '' };
  let at = 0;
  for (const match of text.matchAll(CODE)) {
    const [code, rgb, reset, lineBreak] = match;
    span.text += text.slice(at, match.index);
    at = match.index + code.length;
    if (rgb || reset) {
      spans.push(span);
      span = rgb ? { text: '', colour: `#${rgb.toLowerCase()}` } : { text: '' };
    } else span.text += lineBreak ? '\n' : '|';
  }
  span.text += text.slice(at);
  return [...spans, span].filter((part) => part.text !== '');
}

export function plainText(text: string): string {
  if (!text.includes('|')) return text.trim();
  return parseColourCodes(text)
    .map((span) => span.text)
    .join('')
    .trim();
}
