/** The step sizes of IMA ADPCM. */
const STEPS = [
  7, 8, 9, 10, 11, 12, 13, 14, 16, 17, 19, 21, 23, 25, 28, 31, 34, 37, 41, 45, 50, 55, 60, 66, 73, 80, 88, 97, 107, 118,
  130, 143, 157, 173, 190, 209, 230, 253, 279, 307, 337, 371, 408, 449, 494, 544, 598, 658, 724, 796, 876, 963, 1060,
  1166, 1282, 1411, 1552, 1707, 1878, 2066, 2272, 2499, 2749, 3024, 3327, 3660, 4026, 4428, 4871, 5358, 5894, 6484,
  7132, 7845, 8630, 9493, 10442, 11487, 12635, 13899, 15289, 16818, 18500, 20350, 22385, 24623, 27086, 29794, 32767,
];
/** How far each code moves along the steps. */
const MOVES = [
  -1, 0, -1, 4, -1, 2, -1, 6, -1, 1, -1, 5, -1, 3, -1, 7, -1, 1, -1, 5, -1, 3, -1, 7, -1, 2, -1, 4, -1, 6, -1, 8,
];
const FIRST_STEP = 44;
const [FALLS, REPEAT, LEAP] = [0x40, 0x80, 0x81];

/** Gives a decoder to 16-bit samples. That of mdx-m3-viewer takes them for unsigned, and clips every negative one. */
export const adpcm =
  (channels: number) =>
  (input: Uint8Array, out: Uint8Array): number => {
    const view = new DataView(out.buffer, out.byteOffset, out.length);
    let written = 0;
    const write = (sample: number): void => {
      if (written + 2 <= out.length) view.setInt16((written += 2) - 2, sample, true);
    };
    const samples = Array.from(
      { length: channels },
      (_, i) => ((input[2 + i * 2] | (input[3 + i * 2] << 8)) << 16) >> 16,
    );
    const steps = samples.map(() => FIRST_STEP);
    samples.forEach(write);

    let channel = 0;
    for (const code of input.subarray(2 + channels * 2)) {
      const step = STEPS[steps[channel]];
      const move = code === LEAP ? 8 : code === REPEAT ? -1 : MOVES[code & 31];
      steps[channel] = Math.min(Math.max(steps[channel] + move, 0), STEPS.length - 1);
      if (code === LEAP) continue;
      let change = code === REPEAT ? 0 : step >> input[1];
      for (let bit = 0; bit < 6; bit++) if (code & (1 << bit)) change += step >> bit;
      samples[channel] = Math.min(Math.max(samples[channel] + (code & FALLS ? -change : change), -32768), 32767);
      write(samples[channel]);
      channel = (channel + 1) % channels;
    }
    return written;
  };
