import { ensureChromium } from '../../scripts/chromium.ts';

export const setup = () => void ensureChromium();
