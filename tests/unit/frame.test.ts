import { afterEach, expect, test, vi } from 'vitest';
import { createPanelSizes } from '../../src/storage/panel-sizes.ts';
import { readTypedAddress } from '../../src/ui/frame/typed-address.ts';
import { panelSize } from '../../src/ui/layout.ts';
import { readableColour } from '../../src/widgets/readable-colour.ts';

afterEach(() => vi.unstubAllGlobals());

const linear = (byte) => (byte / 255 <= 0.04045 ? byte / 255 / 12.92 : ((byte / 255 + 0.055) / 1.055) ** 2.4);
const light = ([r, g, b]) => 0.2126 * linear(r) + 0.7152 * linear(g) + 0.0722 * linear(b) + 0.05;
const hue = ([r, g, b]) => Math.atan2(Math.sqrt(3) * (g - b), 2 * r - g - b);

test('every colour of a map’s text reaches a contrast of 4.5, and keeps its hue', () => {
  const levels = [0, 17, 64, 128, 200, 255];
  for (const colour of levels.flatMap((r) => levels.flatMap((g) => levels.map((b) => [r, g, b])))) {
    const shown = readableColour(colour);
    expect(light(shown.map(Math.round)) / light([0x24, 0x2b, 0x35]), String(colour)).toBeGreaterThanOrEqual(4.5);
    expect(Math.cos(hue(shown) - hue(colour)), String(colour)).toBeCloseTo(1, 6);
  }
  expect(readableColour([255, 204, 0])).toEqual([255, 204, 0]);
});

test.each([
  [' https://example.com/a b.w3x\n', 'https://example.com/a%20b.w3x', ''],
  ['<http://example.com/a.w3x>', 'http://example.com/a.w3x', ''],
  ['example.com:8080/maps/a.w3x', 'https://example.com:8080/maps/a.w3x', ''],
  ['https://example.com/get.php?map=a.w3x', 'https://example.com/get.php?map=a.w3x', ''],
  ['https://example.com/?map=123', 'https://example.com/?map=123', ''],
  ['https://example.com/view/?map=maps/a.w3x#v=1', 'https://example.com/view/maps/a.w3x', '#v=1'],
])('the typed address %j is read', (text, url, hash) => expect(readTypedAddress(text)).toEqual({ url, hash }));

test.each([
  ['', /Paste/],
  ['echoisles.w3x', /not a web address/],
  ['ftp://example.com/a.w3x', /not a web address/],
  ['https://', /not a web address/],
  ['"C:\\Maps\\a.w3x"', /path on this device/],
  ['file:///maps/a.w3x', /path on this device/],
])('%j is refused, with the reason', (text, reason) => expect(() => readTypedAddress(text)).toThrow(reason));

test('stored sizes that are damaged, or too large for this window, do no harm', () => {
  const stored = (text) => {
    vi.stubGlobal('localStorage', { getItem: () => text });
    return createPanelSizes(true).getState();
  };
  expect([stored('null'), stored('{')]).toEqual([{}, {}]);
  const sizes = stored('{"version":1,"list":1900,"report":"wide","sheet":-4}');
  expect(sizes).toEqual({ list: 1900, sheet: -4 });
  expect([panelSize('Info', 'wide', 1280, sizes).size, panelSize('Info', 'upright', 844, sizes).size]).toEqual([
    960, 140,
  ]);
});
