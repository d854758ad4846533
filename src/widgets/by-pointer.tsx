import type { ReactNode } from 'react';

/** Words for a mouse and for a finger. The style sheet shows those that fit the device. */
export function ByPointer({ mouse, touch }: { mouse: ReactNode; touch: ReactNode }): ReactNode {
  return (
    <>
      <span className="mouse-only">{mouse}</span>
      <span className="touch-only">{touch}</span>
    </>
  );
}
