import { extend, useFrame } from '@react-three/fiber';
import { useRef, type ReactNode } from 'react';
import { DraftMesh } from '../render/draft-mesh.ts';
import type { GpuCache } from '../render/gpu-cache.ts';
import { useViewer, useViewerState } from '../viewer/context.tsx';

const DraftElement = extend(DraftMesh);

export function Draft({ gpu }: { gpu: GpuCache }): ReactNode {
  const viewer = useViewer();
  const draft = useViewerState((state) => state.draft);
  const mesh = useRef<DraftMesh>(null);
  useFrame(() => mesh.current?.follow(viewer.rig.camera));
  return draft && <DraftElement ref={mesh} args={[draft.data, gpu]} />;
}
