import { useLayoutEffect, useRef, useState, type RefObject } from 'react';

/** The width of an element, from before it is first painted. It keeps the last one while the element is hidden. */
export function useWidth<E extends HTMLElement>(): [ref: RefObject<E | null>, width: number] {
  const ref = useRef<E>(null);
  const [width, setWidth] = useState(0);
  useLayoutEffect(() => {
    const element = ref.current!;
    const measure = (): void => void (element.clientWidth > 0 && setWidth(element.clientWidth));
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, []);
  return [ref, width];
}
