import type { ReactNode } from 'react';
import type { FileKind } from '../../../contents/file-kinds.ts';
import type { FileEntry } from '../../../contents/files.ts';
import { byteSize, plural } from '../../../widgets/format.ts';
import { storedSize } from './file-tree.ts';

const KIND_NAMES: Record<FileKind, string> = {
  picture: 'Pictures',
  model: 'Models',
  sound: 'Sounds',
  script: 'Scripts',
  table: 'Tables',
  text: 'Text',
  archive: 'Archives',
  data: 'Map data and others',
};
const LARGEST_SHOWN = 12;

export function Sizes({ files, onChoose }: { files: FileEntry[]; onChoose(name: string): void }): ReactNode {
  const total = storedSize(files);
  const unpacked = files.reduce((sum, file) => sum + file.size, 0);
  const unnamed = files.filter((file) => !file.named).length;
  const kinds = Object.entries(KIND_NAMES)
    .map(([kind, name]) => ({ name, ofKind: files.filter((file) => file.kind === kind) }))
    .filter(({ ofKind }) => ofKind.length > 0)
    .toSorted((a, b) => storedSize(b.ofKind) - storedSize(a.ofKind));
  const bar = (key: string, name: ReactNode, size: number): ReactNode => (
    <li key={key}>
      <span className="name">{name}</span>
      <span className="bar">
        <span style={{ width: `${(100 * size) / (total || 1)}%` }} />
      </span>
      <span className="count">{byteSize(size)}</span>
    </li>
  );
  return (
    <div className="fill">
      <div className="toolbar">
        <h3>What makes the map large</h3>
        <span className="count">
          {plural(files.length, 'file')} · {byteSize(total)} stored · {byteSize(unpacked)} unpacked
        </span>
      </div>
      {unnamed > 0 && (
        <p className="note">
          The archive does not reveal the name of {plural(unnamed, 'file')}; see “(unnamed)”, where they are listed by
          type.
        </p>
      )}
      <div className="prose sizes" tabIndex={0}>
        <ul>
          {kinds.map(({ name, ofKind }) =>
            bar(
              name,
              <>
                {name} <span className="count">{ofKind.length}</span>
              </>,
              storedSize(ofKind),
            ),
          )}
        </ul>
        <h3>Largest files</h3>
        <ul>
          {files
            .toSorted((a, b) => b.storedSize - a.storedSize)
            .slice(0, LARGEST_SHOWN)
            .map((file) =>
              bar(
                file.name,
                <button type="button" className="link" onClick={() => onChoose(file.name)}>
                  {file.label}
                </button>,
                file.storedSize,
              ),
            )}
        </ul>
      </div>
    </div>
  );
}
