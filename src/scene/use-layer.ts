import { useThree } from '@react-three/fiber';
import { useLayoutEffect, useMemo, type DependencyList } from 'react';
import { Resources } from './gpu.ts';

/** Builds GPU objects that live until `inputs` change or the component goes. */
export function useResources<T>(build: (resources: Resources) => T, inputs: DependencyList): T {
  const built = useMemo(() => {
    const resources = new Resources();
    return { resources, value: build(resources) };
    // oxlint-disable-next-line react-hooks/exhaustive-deps -- the caller lists what `build` reads
  }, inputs);
  useLayoutEffect(() => () => built.resources.dispose(), [built]);
  return built.value;
}

/** Applies a component's state to uniforms or visibility after each render of it, and asks for a frame. */
export function useRedraw(apply?: () => void | (() => void)): void {
  const invalidate = useThree((state) => state.invalidate);
  useLayoutEffect(() => {
    const undo = apply?.();
    invalidate();
    return () => {
      undo?.();
      invalidate();
    };
  });
}
