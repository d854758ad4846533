export const CIPHER_TABLE: Int32Array = buildTable();

function buildTable(): Int32Array {
  const table = new Int32Array(1280);
  let seed = 0x00100001;
  const step = (): number => (seed = (seed * 125 + 3) % 0x2aaaab) & 0xffff;
  for (let column = 0; column < 256; column++) {
    for (let row = 0; row < 5; row++) table[row * 256 + column] = (step() << 16) | step();
  }
  return table;
}

export const HASH_SLOT = 0;
export const HASH_CHECK_A = 1;
export const HASH_CHECK_B = 2;
export const HASH_KEY = 3;
export const CIPHER_SEED = 0xeeeeeeee;

export function hashName(name: Uint8Array, kind: number): number {
  let a = 0x7fed7fed;
  let b = CIPHER_SEED | 0;
  for (let i = 0; i < name.length; i++) {
    const byte = name[i];
    const c = byte >= 97 && byte <= 122 ? byte - 32 : byte;
    a = CIPHER_TABLE[kind * 256 + c] ^ (a + b);
    b = (c + a + Math.imul(b, 33) + 3) | 0;
  }
  return a >>> 0;
}

/** The low half of a path's first check hash, with every separator written as `separator`; -1 unless it is ASCII. */
export function checkOfAscii(path: string, separator: number): number {
  let a = 0x7fed7fed;
  let b = CIPHER_SEED | 0;
  for (let i = 0; i < path.length; i++) {
    let c = path.charCodeAt(i);
    if (c > 127) return -1;
    if (c >= 97 && c <= 122) c -= 32;
    else if (c === 0x2f || c === 0x5c) c = separator;
    a = CIPHER_TABLE[HASH_CHECK_A * 256 + c] ^ (a + b);
    b = (c + a + Math.imul(b, 33) + 3) | 0;
  }
  return a & 0xffff;
}

export const HASH_TABLE_KEY: number = hashName(new TextEncoder().encode('(hash table)'), HASH_KEY);
export const BLOCK_TABLE_KEY: number = hashName(new TextEncoder().encode('(block table)'), HASH_KEY);

/** A decrypted copy, at the start of `room` and so aligned for 32-bit views. Bytes after the last word are plain. */
export function decrypt(stored: Uint8Array, key: number, room = new ArrayBuffer(stored.length)): Uint8Array {
  const bytes = new Uint8Array(room, 0, stored.length);
  bytes.set(stored);
  decryptWords(new Int32Array(room, 0, bytes.length >>> 2), key | 0);
  return bytes;
}

function decryptWords(words: Int32Array, key: number): void {
  let seed = CIPHER_SEED | 0;
  for (let i = 0; i < words.length; i++) {
    seed = (seed + CIPHER_TABLE[1024 + (key & 255)]) | 0;
    const plain = words[i] ^ (key + seed);
    key = ((~key << 21) + 0x11111111) | (key >>> 11);
    seed = (plain + Math.imul(seed, 33) + 3) | 0;
    words[i] = plain;
  }
}

/** A copy of `stored` as little-endian words, decrypted if there is a key. */
export function wordsOf(stored: Uint8Array, key?: number): Uint32Array {
  const bytes = key === undefined ? new Uint8Array(stored) : decrypt(stored, key);
  return new Uint32Array(bytes.buffer, 0, bytes.length >>> 2);
}

/** Every key under which the first stored word decrypts to `plain`. */
export function candidateKeys(storedWord: number, plain: number): number[] {
  const keys: number[] = [];
  for (let low = 0; low < 256; low++) {
    const key = ((storedWord ^ plain) - CIPHER_SEED - CIPHER_TABLE[1024 + low]) >>> 0;
    if ((key & 255) === low) keys.push(key);
  }
  return keys;
}
