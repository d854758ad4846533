import { decoderFor, isDoubleByte, type AnyPage } from './code-pages.ts';
import { HANGUL, SHARED_HAN, SIMPLIFIED_HAN, TRADITIONAL_HAN } from './common-characters.ts';

// A cost is in bits: how surprising the bytes are as natural text in a page. The cheapest page wins.
const ASCII_COST = 5;
const IMPOSSIBLE_COST = 32;
/** No one sample decides against many. */
const MAX_SAMPLE_COST = 60;
/** A sample that costs more than this a byte in every page is binary junk, and gets little say. */
const JUNK_COST = 11;

const HAN_MARKS = '，。！？：、（）【】《》“”…·～　';
const COMMON: Partial<Record<AnyPage, ReadonlySet<string>>> = {
  gbk: new Set(SHARED_HAN + SIMPLIFIED_HAN + HAN_MARKS),
  big5: new Set(SHARED_HAN + TRADITIONAL_HAN + HAN_MARKS),
  'euc-kr': new Set(HANGUL),
};
const TRADITIONAL = new Set(TRADITIONAL_HAN);

/** The Asian pages keep their everyday characters in one range, and the rare ones in others. */
function rangeCost(page: AnyPage, lead: number, trail: number): number {
  if (page === 'big5') return lead < 0xa1 ? 26 : lead < 0xa4 ? 16 : lead < 0xc7 ? 14.5 : 21;
  if (lead < 0xa1 || trail < 0xa1) return page === 'gbk' ? 20 : 24;
  if (lead < 0xb0) return lead < 0xa4 ? 15 : page === 'euc-kr' && lead === 0xa4 ? 16 : 19;
  if (page === 'gbk') return lead < 0xd8 ? 14 : 19;
  return lead < 0xc9 ? 15 : 22;
}

function doubleByteCost(page: AnyPage, bytes: Uint8Array, text: string): number {
  const chars = [...text].filter((char) => char > '\u007f');
  let cost = 0;
  for (let at = 0, index = 0; at < bytes.length; at++) {
    if (bytes[at] < 128) {
      cost += ASCII_COST;
      continue;
    }
    const char = chars[index++] ?? '\ufffd';
    if (/[\ufffd\u0080-\u009f€\ue000-\uf8ff]/.test(char)) {
      cost += IMPOSSIBLE_COST;
      continue;
    }
    if (/[a-z]/.test(String.fromCharCode(bytes[at - 1] ?? 0)) && bytes[at - 2] < 128) cost += 3;
    if (COMMON[page]!.has(char)) cost += page === 'euc-kr' ? 8.5 : 9.5;
    else cost += page === 'gbk' && TRADITIONAL.has(char) ? 14 : rangeCost(page, bytes[at], bytes[at + 1]);
    at++;
  }
  return cost;
}

/** Letters by how common they are, each group with its cost. */
const CYRILLIC: [string, number][] = [
  ['оеаинт', 3.6],
  ['срвлкмдп', 4.7],
  ['уяыьгзбчй', 6],
  ['хжшюцщфі', 7.5],
  ['эъёїєґў', 9],
];
const WESTERN: [string, number][] = [
  ['é', 5],
  ['äöüßáàèíóñçãå', 6.5],
  ['âêîôûúùõæøëïìòœ', 8.5],
  ['ðþýÿšž', 12],
];
const MARK = /[«»–—…‘’“”„©®™°€£§´¡¿№•·ºª²×\u00a0]/;
const isLatin = (char: string): boolean => /[a-z]/i.test(char);
const isUpper = (char: string): boolean => char !== char.toLowerCase();
const isLower = (char: string): boolean => char !== char.toUpperCase() && char !== 'ß';

function singleByteCost(page: AnyPage, text: string): number {
  const isCyrillic = page === 'windows-1251' || page === 'ibm866';
  let cost = 0;
  for (let at = 0; at < text.length; at++) {
    const [before = ' ', char, after = ' '] = [text[at - 1], text[at], text[at + 1]];
    if (char < '\u0080') {
      cost += ASCII_COST;
      continue;
    }
    const followsHigh = before > '\u007f';
    const letter = (isCyrillic ? CYRILLIC : WESTERN).find(([group]) => group.includes(char.toLowerCase()));
    if (!letter) {
      cost += MARK.test(char) ? 9 + 3 * Number(followsHigh) + 3 * Number(after > '\u007f') : 20;
      continue;
    }
    cost += letter[1];
    // A word is in lower case, in upper case, or starts with a capital.
    if (isUpper(char)) cost += isLower(before) ? 9 : isUpper(before) && isLower(after) ? 8 : 2;
    // Cyrillic words are whole; Western ones hold an accent or two among plain letters.
    if (isCyrillic) cost += 6 * (Number(isLatin(before)) + Number(isLatin(after)));
    else cost += 4 * Number(followsHigh) + (isLatin(before) || isLatin(after) ? 0 : 3);
    if (isCyrillic && !followsHigh && after < '\u0080') cost += 3;
  }
  return cost;
}

/** The page in which the samples read most naturally; the earlier wins a tie. */
export function detectCodePage<Page extends AnyPage>(samples: readonly Uint8Array[], pages: readonly Page[]): Page {
  const decoders = pages.map(decoderFor);
  const totals = pages.map(() => 0);
  for (const bytes of samples) {
    const costs = pages.map((page, i) => {
      const text = decoders[i](bytes);
      if (isDoubleByte(page)) return doubleByteCost(page, bytes, text);
      // A colour code's letters are no part of the word beside it.
      return singleByteCost(
        page,
        text.replace(/\|(?:c[0-9a-f]{8}|r|n)/gi, (code) => ' '.repeat(code.length)),
      );
    });
    const best = Math.min(...costs);
    const high = bytes.filter((byte) => byte > 127).length;
    const weight = best - (bytes.length - high) * ASCII_COST > high * JUNK_COST ? 0.01 : 1;
    costs.forEach((cost, i) => (totals[i] += weight * Math.min(cost - best, MAX_SAMPLE_COST)));
  }
  return pages[totals.indexOf(Math.min(...totals))];
}
