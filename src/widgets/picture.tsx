import { useLayoutEffect, useRef, type ReactNode } from 'react';
import type { Picture } from '../formats/image/picture.ts';

export function PictureView({ picture, label }: { picture: Picture; label: string }): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    const image = new ImageData(new Uint8ClampedArray(picture.pixels), picture.width, picture.height);
    canvas.current?.getContext('2d', { willReadFrequently: true })?.putImageData(image, 0, 0);
  }, [picture]);
  return (
    <canvas
      ref={canvas}
      className="picture"
      width={picture.width}
      height={picture.height}
      role="img"
      aria-label={label}
    />
  );
}
