export const CODE_PAGES = ['windows-1252', 'windows-1251', 'gbk', 'big5', 'euc-kr'] as const;
export type CodePage = (typeof CODE_PAGES)[number];

export type Decode = (bytes: Uint8Array) => string;

export function decoderFor(page: CodePage): Decode {
  const decoder = new TextDecoder(page);
  // Streaming avoids a shortcut in Node 20 that reads Windows-1252 as Latin-1.
  return (bytes) => decoder.decode(bytes, { stream: true }) + decoder.decode();
}

// The three Asian pages share their byte ranges, so only the frequency of the decoded characters tells them apart.
const COMMON_HAN =
  '的一是不了在人有我他中大上到要可以出你也就能下生自作地家成和天而心好小年如方用多行事同法起都之子得那看着' +
  '力者城王神魔英雄玩名物攻防守技兵金木水火土山海世界版本加使度增生命速量值等每秒位死亡失利林森之三新文明星光黑暗' +
  '，。！？：、（）【】';
const SIMPLIFIED =
  '这个们来为国说时会对过发后里经么学现当没动还进战图游戏兽争敌单击伤级龙队军长开关测试简体欢迎胜传剑灵岛无双';
const TRADITIONAL =
  '這個們來為國說時會對過發後裡經麼學現當沒動還進戰圖遊戲獸爭敵單擊傷級龍隊軍長開關測試繁體歡迎勝傳劍靈島無雙';
const COMMON_HANGUL =
  '이다는의에을를하가고지은한로기서사도리자어시수대니스인있나아해그적일정전으보들게구상주부만라요제장것성면과우' +
  '소마공격방력영웅유닛맵임레벨드트크용합습입세계신화국작테설명동무치원여오년환쟁왕플워프';

const SHARED_HAN = new Set(COMMON_HAN);
const OWN_CHARACTERS = { gbk: new Set(SIMPLIFIED), big5: new Set(TRADITIONAL), 'euc-kr': new Set(COMMON_HANGUL) };

const countOf = (text: string, pattern: RegExp): number => (text.match(pattern) ?? []).join('').length;

/** How many of the bytes above 127 read as natural text in this page; characters that it lacks count against it. */
function score(page: CodePage, text: string): number {
  const penalty = 4 * countOf(text, /[\ufffd\u0080-\u009f\ue000-\uf8ff]/g);
  const punctuation = countOf(text, /(?<![\u0080-\uffff])[«»–—…‘’“”©®™°€£§´](?![\u0080-\uffff])/g);
  // Western words hold an accent or two among plain letters; Cyrillic words are whole, and keep to one case pattern.
  if (page === 'windows-1252') {
    return punctuation + 1.1 * countOf(text, /(?<![\u0080-\uffff])[À-ÖØ-öø-ÿŒœ¡¿]{1,2}(?![\u0080-\uffff])/g) - penalty;
  }
  if (page === 'windows-1251') {
    const word =
      /(?<![a-z\u0080-\u00aa\u00ac-\u1fff])(?:[А-ЯЁІЇЄ]?[а-яёіїє]+|[А-ЯЁІЇЄ]+)(?![a-z\u0080-\u00ba\u00bc-\u1fff])/g;
    const plain = text.replace(/\|(?:c[0-9a-f]{8}|r|n)/gi, ' ');
    const words = (plain.match(word) ?? []).filter((found) => found.length === 1 || /[аеиоуыэюяёіїє]/i.test(found));
    return punctuation + words.join('').length - penalty;
  }
  const script = page === 'euc-kr' ? /[가-힣]/ : /[一-鿿]/;
  let total = 0;
  for (const char of text) {
    if (OWN_CHARACTERS[page].has(char) || (page !== 'euc-kr' && SHARED_HAN.has(char))) total += 3;
    // A Hangul syllable is the rarer accident: Chinese text strays outside Korean's range, but not the reverse.
    else if (script.test(char)) total += page === 'euc-kr' ? 0.9 : 0.8;
  }
  return total - penalty;
}

export function detectCodePage(samples: Uint8Array[]): CodePage {
  const scores = CODE_PAGES.map((page) => score(page, samples.map(decoderFor(page)).join('\n')));
  return CODE_PAGES[scores.indexOf(Math.max(...scores))];
}
