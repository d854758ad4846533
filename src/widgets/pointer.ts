/** The verb for a hint. */
export const clickOrTap = (): 'Click' | 'Tap' => (matchMedia('(pointer: coarse)').matches ? 'Tap' : 'Click');
