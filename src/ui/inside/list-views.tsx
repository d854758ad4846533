import { useMemo, type ReactNode } from 'react';
import { useDocument } from '../../viewer/context.tsx';
import { decimal, soundName } from '../../widgets/format.ts';
import { PictureView } from '../../widgets/picture.tsx';
import { Awaited, Empty, useAnswer } from '../../widgets/use-answer.tsx';
import { useUi } from '../ui-state.ts';
import { Sheets } from './sheets.tsx';
import { Table } from './table.tsx';

function FileLink({ member, children }: { member: string; children: string }): ReactNode {
  const ui = useUi();
  return (
    <button type="button" className="link" onClick={() => ui.setState({ inside: 'Files', file: member })}>
      {children}
    </button>
  );
}

export function StringsView(): ReactNode {
  const doc = useDocument();
  return (
    <Awaited answer={useAnswer(doc.worker, 'strings')}>
      {(rows) => <Table title="Trigger strings" columns={['Number', 'Text']} rows={rows} />}
    </Awaited>
  );
}

const SOUND_FLAGS = ['looping', '3D', 'stops out of range', 'music'];
const SOUND_COLUMNS = ['Name', 'File', 'Kind', 'Volume', 'Pitch', 'Fade in, out', 'Distance', 'Channel', 'Effect'];

export function SoundsView(): ReactNode {
  const doc = useDocument();
  const { reply: files } = useAnswer(doc.worker, 'files', 'map');
  const inMap = useMemo(() => new Set(files?.map(({ name }) => name.toLowerCase())), [files]);
  const numbers = (...values: (number | null)[]): string =>
    values.flatMap((value) => (value === null ? [] : decimal(value))).join(', ');
  const rows = doc.map.sounds.map((sound) => [
    soundName(sound.name),
    sound.file,
    SOUND_FLAGS.filter((_, bit) => sound.flags & (1 << bit)).join(', '),
    numbers(sound.volume),
    numbers(sound.pitch),
    numbers(sound.fadeIn, sound.fadeOut),
    numbers(sound.minDistance, sound.maxDistance, sound.cutoffDistance),
    numbers(sound.channel),
    sound.effect,
  ]);
  const cell = ([, file]: string[], column: number): ReactNode =>
    column === 1 && inMap.has(file.toLowerCase().replaceAll('/', '\\')) ? (
      <FileLink member={file}>{file}</FileLink>
    ) : undefined;
  return <Table title="Sounds" columns={SOUND_COLUMNS} rows={rows} cell={cell} />;
}

export function ImportsView(): ReactNode {
  const doc = useDocument();
  const cell = ([path, , member]: string[], column: number): ReactNode =>
    column === 0 && member ? <FileLink member={member}>{path}</FileLink> : undefined;
  return (
    <Awaited answer={useAnswer(doc.worker, 'imports')}>
      {(imports) => (
        <Table
          title="Import list"
          columns={['Path', 'In the archive']}
          rows={imports.map(({ path, member }) => [path, member ? 'Yes' : 'Missing', member ?? ''])}
          cell={cell}
        />
      )}
    </Awaited>
  );
}

export function SettingsView(): ReactNode {
  const doc = useDocument();
  return (
    <Awaited answer={useAnswer(doc.worker, 'settings')}>
      {({ sheets, preview, signature }) => {
        const picture = preview ? (
          <div className="shown">
            <PictureView picture={preview} label="The map’s preview picture" />
          </div>
        ) : (
          <Empty>The map has no preview picture of its own, so the game shows its minimap.</Empty>
        );
        return (
          <Sheets
            sheets={sheets}
            more={[
              { title: 'Preview picture', content: picture },
              { title: 'Signature', content: <Empty>{signature}</Empty> },
            ]}
          />
        );
      }}
    </Awaited>
  );
}
