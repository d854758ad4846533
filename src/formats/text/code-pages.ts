export const CODE_PAGES = ['windows-1252', 'windows-1251', 'gbk', 'big5', 'euc-kr'] as const;
export type CodePage = (typeof CODE_PAGES)[number];

/** Windows writes the names in a zip in the code page of its console. */
export const CONSOLE_PAGES = ['ibm437', 'ibm850', 'ibm866'] as const;
export type AnyPage = CodePage | (typeof CONSOLE_PAGES)[number];

export type Decode = (bytes: Uint8Array) => string;
/** Undefined if the page lacks a character of the text. */
export type Encode = (text: string) => Uint8Array | undefined;

/** The characters from 128 on, of the pages that the platform does not know. */
const UPPER_HALVES: Partial<Record<AnyPage, string>> = {
  ibm437:
    'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐' +
    '└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0',
  ibm850:
    'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐' +
    '└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00ad±‗¾¶§÷¸°¨·¹³²■\u00a0',
};

export const isDoubleByte = (page: AnyPage): boolean => page === 'gbk' || page === 'big5' || page === 'euc-kr';

export function decoderFor(page: AnyPage): Decode {
  const upper = UPPER_HALVES[page];
  if (upper)
    return (bytes) =>
      Array.from(bytes, (byte) => (byte < 128 ? String.fromCharCode(byte) : upper[byte - 128])).join('');
  const decoder = new TextDecoder(page);
  // Streaming avoids a shortcut in Node 20 that reads Windows-1252 as Latin-1.
  return (bytes) => decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** The platform encodes only UTF-8, so this decodes every code of the page and inverts the result. */
export function encoderFor(page: CodePage): Encode {
  const codes: number[] = [];
  for (let lead = 0x80; lead <= 0xff; lead++) {
    if (!isDoubleByte(page)) codes.push(lead);
    else if (lead > 0x80 && lead < 0xff) for (let trail = 0x40; trail < 0xff; trail++) codes.push((lead << 8) | trail);
  }
  const lines = new Uint8Array(codes.length * 3).fill(10);
  codes.forEach((code, i) => lines.set([code >> 8 || 0x20, code & 255], i * 3));
  const codeOf = new Map<string, number>();
  decoderFor(page)(lines)
    .split('\n', codes.length)
    .forEach((line, i) => {
      const char = line.replace(/^ /, '');
      // Big5 has some characters twice: Windows writes the one in the page's original range.
      if (char !== '\ufffd' && (codeOf.get(char) ?? 0) < 0xa140) codeOf.set(char, codes[i]);
    });
  return (text) => {
    const bytes: number[] = [];
    for (const char of text) {
      const code = char < '\u0080' ? char.charCodeAt(0) : codeOf.get(char);
      if (code === undefined) return undefined;
      if (code > 255) bytes.push(code >> 8);
      bytes.push(code & 255);
    }
    return Uint8Array.from(bytes);
  };
}
