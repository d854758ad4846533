import { useEffect, useRef, useState, type ReactNode } from 'react';
import { mountModel } from '../../../render/model-preview.ts';
import type { ShownModel } from '../../../worker/content-messages.ts';
import type { ReplyOf } from '../../../worker/messages.ts';
import { Facts } from '../../../widgets/facts.tsx';
import { count } from '../../../widgets/format.ts';
import { PictureView } from '../../../widgets/picture.tsx';
import { Empty } from '../../../widgets/use-answer.tsx';
import { VirtualList } from '../../../widgets/virtual-list.tsx';
import { Code } from '../script/code.tsx';
import { Table } from '../table.tsx';

export function PreviewView({ label, preview }: { label: string; preview: ReplyOf<'preview'> }): ReactNode {
  switch (preview.view) {
    case 'picture':
      return (
        <figure className="shown">
          <PictureView picture={preview.picture} label={label} />
          <figcaption className="muted">
            {preview.picture.width} × {preview.picture.height}
          </figcaption>
        </figure>
      );
    case 'model':
      return <ModelView label={label} model={preview.model} />;
    case 'media':
      return <Media label={label} mime={preview.mime} bytes={preview.bytes} />;
    case 'table':
      return <Table title="Table" columns={preview.columns} rows={preview.rows} />;
    case 'text':
      return <Code label={label} text={preview.text} language={preview.language} />;
    case 'hex':
      return <Hex bytes={preview.bytes} problem={preview.problem} />;
  }
}

function Media({ label, mime, bytes }: { label: string; mime: string; bytes: Uint8Array }): ReactNode {
  const host = useRef<HTMLDivElement>(null);
  const [hasFailed, setFailed] = useState(false);
  useEffect(() => {
    const made = URL.createObjectURL(new Blob([bytes as BlobPart], { type: mime }));
    host.current!.firstElementChild!.setAttribute('src', made);
    return () => URL.revokeObjectURL(made);
  }, [bytes, mime]);
  if (hasFailed) return <Empty>This browser cannot decode the file. Download it to open it elsewhere.</Empty>;
  const onError = (): void => setFailed(true);
  return (
    <div ref={host} className="shown">
      {' '}
      {mime.startsWith('image/') ? (
        <img className="picture" alt={label} onError={onError} />
      ) : (
        <audio controls aria-label={label} onError={onError} />
      )}
    </div>
  );
}

const ROW_BYTES = 16;
const hex = (value: number, digits: number): string => value.toString(16).padStart(digits, '0');

function Hex({ bytes, problem }: { bytes: Uint8Array; problem?: string }): ReactNode {
  return (
    <>
      {problem && <p className="note warnings">{problem}.</p>}
      <VirtualList label="Bytes" count={Math.ceil(bytes.length / ROW_BYTES)} rowHeight={18}>
        {(index) => {
          const row = [...bytes.subarray(index * ROW_BYTES, (index + 1) * ROW_BYTES)];
          return (
            <code className="hex">
              {hex(index * ROW_BYTES, 8)}{' '}
              <b>
                {row
                  .map((byte) => hex(byte, 2))
                  .join(' ')
                  .padEnd(ROW_BYTES * 3)}
              </b>{' '}
              {String.fromCharCode(...row.map((byte) => (byte >= 0x20 && byte < 0x7f ? byte : 0xb7)))}
            </code>
          );
        }}
      </VirtualList>
    </>
  );
}

function ModelView({ label, model }: { label: string; model: ShownModel }): ReactNode {
  const host = useRef<HTMLDivElement>(null);
  const triangles = model.prepared.indices.length / 3;
  const isDrawn = triangles > 0 || model.prepared.effects.length > 0;
  useEffect(() => (isDrawn ? mountModel(host.current!, model) : undefined), [model, isDrawn]);
  return (
    <div className="model">
      {isDrawn ? (
        <div
          ref={host}
          className="model-preview"
          role="img"
          aria-label={`${label} in 3D. Drag or use the arrow keys to turn it.`}
          tabIndex={0}
        />
      ) : (
        <Empty>Nothing of this model shows while it stands.</Empty>
      )}
      <div className="prose" tabIndex={0}>
        <Facts
          facts={[
            ['Version', model.version],
            ['Triangles drawn', count(triangles)],
            ['Animations', model.sequences.join(', ')],
            ['Textures', model.texturePaths.join(', ')],
          ]}
        />
      </div>
    </div>
  );
}
