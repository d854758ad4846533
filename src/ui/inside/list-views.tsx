import { useMemo, type ReactNode } from 'react';
import { baseName } from '../../archive/archive.ts';
import { useDocument } from '../../viewer/context.tsx';
import { decimal, soundName } from '../../widgets/format.ts';
import { PictureView } from '../../widgets/picture.tsx';
import { Awaited, Empty, useAnswer } from '../../widgets/use-answer.tsx';
import { showTab, useUi, useUiState } from '../ui-state.ts';
import { UsedBy } from '../uses/used-by.tsx';
import { Sheets } from './sheets.tsx';
import { Table } from './table.tsx';

function FileLink({ member, children }: { member: string; children: string }): ReactNode {
  const ui = useUi();
  return (
    <button type="button" className="link" onClick={() => showTab(ui, 'Files', { file: member })}>
      {children}
    </button>
  );
}

/** The name of what the pane has been led to, if it is of this kind. */
const useChosen = (kind: 'sound' | 'import' | 'settings'): string | undefined =>
  useUiState(({ target }) => (target?.kind === kind ? target.name : undefined));

export function StringsView(): ReactNode {
  const doc = useDocument();
  const current = useUiState(({ target }) => (target?.kind === 'string' ? String(target.number) : undefined));
  return (
    <Awaited answer={useAnswer(doc.worker, 'strings')}>
      {(rows) => <Table title="Trigger strings" columns={['Number', 'Text']} rows={rows} current={current} />}
    </Awaited>
  );
}

const SOUND_FLAGS = ['looping', '3D', 'stops out of range', 'music'];
const SOUND_COLUMNS = ['Name', 'File', 'Kind', 'Volume', 'Pitch', 'Fade in, out', 'Distance', 'Channel', 'Effect'];

export function SoundsView(): ReactNode {
  const doc = useDocument();
  const [ui, chosen] = [useUi(), useChosen('sound')];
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
    sound.name,
  ]);
  const cell = ([, file]: string[], column: number): ReactNode =>
    column === 1 && inMap.has(file.toLowerCase().replaceAll('/', '\\')) ? (
      <FileLink member={file}>{file}</FileLink>
    ) : undefined;
  return (
    <>
      <Table
        title="Sounds"
        columns={SOUND_COLUMNS}
        rows={rows}
        cell={cell}
        current={chosen && soundName(chosen)}
        onChoose={(row) => ui.setState({ target: { kind: 'sound', name: row.at(-1)! } })}
      />
      {chosen && (
        <UsedBy
          target={{ kind: 'sound', name: chosen }}
          title={`${soundName(chosen)} is used by`}
          none="Nothing plays it."
        />
      )}
    </>
  );
}

export function ImportsView(): ReactNode {
  const doc = useDocument();
  const [ui, chosen] = [useUi(), useChosen('import')];
  const cell = ([path, , member]: string[], column: number): ReactNode =>
    column === 0 && member ? <FileLink member={member}>{path}</FileLink> : undefined;
  return (
    <Awaited answer={useAnswer(doc.worker, 'imports')}>
      {(imports) => (
        <>
          <Table
            title="Import list"
            columns={['Path', 'In the archive']}
            rows={imports.map(({ path, member }) => [path, member ? 'Yes' : 'Missing', member ?? ''])}
            cell={cell}
            current={chosen}
            onChoose={([name]) => ui.setState({ target: { kind: 'import', name } })}
          />
          {chosen && (
            <UsedBy
              target={{ kind: 'import', name: chosen }}
              title={`${baseName(chosen)} is used by`}
              none="Nothing in the map names it."
            />
          )}
        </>
      )}
    </Awaited>
  );
}

export function SettingsView(): ReactNode {
  const [doc, chosen] = [useDocument(), useChosen('settings')];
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
            key={chosen}
            first={chosen}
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
