import { useEffect, useRef, type PointerEvent, type ReactNode } from 'react';
import { TILE, type Terrain } from '../../formats/w3e.ts';
import { css } from '../../math/colour.ts';
import { rayThrough } from '../../camera/pose.ts';
import type { Rig } from '../../camera/rig.ts';
import { disc } from '../../render/glyphs.ts';
import { useDocument, useMap, useViewer } from '../../viewer/context.tsx';
import type { PageMap } from '../../worker/messages.ts';
import { PictureView } from '../../widgets/picture.tsx';
import { clickOrTap } from '../../widgets/pointer.ts';

/** As wide as the row of buttons under it. */
const SIDE = 152;
const JUMP_DISTANCE = 5000;
const ICON_COLOURS = { goldMine: '#f6c945', building: '#7fd8b4' };

/** war3map.mmp counts 0 to 256 across a square around the playable area. */
function iconPlacer({ info }: PageMap, terrain: Terrain): (x: number, y: number) => [number, number] {
  const across = info?.playableWidth || terrain.width;
  const along = info?.playableHeight || terrain.height;
  const left = info?.margins?.left ?? (terrain.width - across) / 2;
  const bottom = info?.margins?.bottom ?? (terrain.height - along) / 2;
  const scale = Math.max(across, along) / 256;
  return (x, y) => [left + across / 2 + (x - 128) * scale, bottom + along / 2 - (y - 128) * scale];
}

/** Where the corners of the view meet the level of its target, in map positions. */
function viewOutline({ camera, viewport, pose }: Rig): [number, number][] {
  return [0, 1, 3, 2].map((corner) => {
    const { origin, direction } = rayThrough(
      camera,
      viewport,
      (corner & 1) * viewport.width,
      (corner >> 1) * viewport.height,
    );
    const reach = (pose.z - origin.z) / Math.min(direction.z, -0.02);
    return [origin.x + direction.x * Math.abs(reach), origin.y + direction.y * Math.abs(reach)];
  });
}

export function Minimap(): ReactNode {
  const { rig } = useViewer();
  const map = useMap();
  const [terrain, picture] = [map.terrain!, useDocument().terrain!.minimap];
  const overlay = useRef<HTMLCanvasElement>(null);
  const zoom = SIDE / Math.max(terrain.width, terrain.height);
  const [width, height] = [terrain.width * zoom, terrain.height * zoom];

  useEffect(() => {
    const place = iconPlacer(map, terrain);
    const draw = (): void => {
      const context = overlay.current?.getContext('2d', { willReadFrequently: true });
      if (!context) return;
      context.setTransform(2, 0, 0, -2, 0, height * 2);
      context.clearRect(0, 0, width, height);
      for (const { kind, x, y, colour } of map.minimapIcons.slice(0, 500)) {
        const [i, j] = place(x, y);
        if (kind === 'start') disc(context, i * zoom, j * zoom, 3.6, css(colour), '#fff');
        else disc(context, i * zoom, j * zoom, 2.4, ICON_COLOURS[kind]);
      }
      context.beginPath();
      for (const [x, y] of viewOutline(rig))
        context.lineTo(((x - terrain.offsetX) / TILE) * zoom, ((y - terrain.offsetY) / TILE) * zoom);
      context.closePath();
      context.strokeStyle = '#fff';
      context.lineWidth = 1.2;
      context.stroke();
    };
    draw();
    return rig.subscribe(draw);
  }, [rig, map, terrain, zoom, width, height]);

  function jump(event: PointerEvent<HTMLElement>): void {
    if (event.type === 'pointerdown') event.currentTarget.setPointerCapture(event.pointerId);
    else if (event.buttons === 0) return;
    const box = event.currentTarget.getBoundingClientRect();
    const x = terrain.offsetX + ((event.clientX - box.left) / box.width) * terrain.width * TILE;
    const y = terrain.offsetY + ((box.bottom - event.clientY) / box.height) * terrain.height * TILE;
    rig.flyTo(x, y, rig.view === 'whole' || rig.view === 'top' ? JUMP_DISTANCE : rig.goal.distance);
  }

  return (
    <div className="minimap" style={{ width, aspectRatio: width / height }} onPointerDown={jump} onPointerMove={jump}>
      <PictureView picture={picture} label={`Minimap: ${clickOrTap().toLowerCase()} to go there`} />
      <canvas ref={overlay} width={width * 2} height={height * 2} aria-hidden />
    </div>
  );
}
