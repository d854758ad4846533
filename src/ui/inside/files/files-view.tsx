import { ChartBar, Download } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import type { FileEntry } from '../../../contents/files.ts';
import { useDocument, useViewer } from '../../../viewer/context.tsx';
import type { Owner } from '../../../worker/content-messages.ts';
import { IconButton } from '../../../widgets/buttons.tsx';
import { byteSize } from '../../../widgets/format.ts';
import { save } from '../../../widgets/save.ts';
import { Awaited, useAnswer } from '../../../widgets/use-answer.tsx';
import { useUi, useUiState } from '../../ui-state.ts';
import { UsedBy } from '../../uses/used-by.tsx';
import { Tree } from '../tree.tsx';
import { fileTree } from './file-tree.ts';
import { PreviewView } from './preview.tsx';
import { Sizes } from './sizes.tsx';

const UNUSED_FILE = 'Nothing in the map names it. The game may still load it, as its own or in the place of its own.';

interface Props {
  owner: Owner;
}

function useShowFile(): (file: string | null) => void {
  const ui = useUi();
  return (file) => ui.setState({ file });
}

export function FilesView({ owner }: Props): ReactNode {
  const doc = useDocument();
  return (
    <Awaited answer={useAnswer(doc.worker, 'files', owner)}>
      {(files) => <Browser owner={owner} files={files} />}
    </Awaited>
  );
}

function Browser({ owner, files }: Props & { files: FileEntry[] }): ReactNode {
  const nodes = useMemo(() => fileTree(files), [files]);
  const showFile = useShowFile();
  const wanted = useUiState((state) => state.file?.toLowerCase().replaceAll('/', '\\'));
  const file = files.find(({ name }) => name.toLowerCase().replaceAll('/', '\\') === wanted);
  return (
    <>
      <Tree label="files" nodes={nodes} current={file?.name} onChoose={showFile} />
      {file ? <Detail key={file.name} owner={owner} file={file} /> : <Sizes files={files} onChoose={showFile} />}
      {file && owner === 'map' && (
        <UsedBy
          target={{ kind: 'file', name: file.name }}
          none={['picture', 'model', 'sound'].includes(file.kind) ? UNUSED_FILE : undefined}
        />
      )}
    </>
  );
}

function Detail({ owner, file }: Props & { file: FileEntry }): ReactNode {
  const [viewer, doc, showFile] = [useViewer(), useDocument(), useShowFile()];
  const [asBytes, setAsBytes] = useState(false);
  const { name, label, size, storedSize, storage, modified, crc32, md5 } = file;
  const facts = [
    byteSize(size),
    storage && `${byteSize(storedSize)} stored (${storage})`,
    modified && `changed ${modified.slice(0, 16).replace('T', ' ')} UTC`,
    crc32 && `CRC-32 ${crc32}`,
    md5 && `MD5 ${md5}`,
  ];
  async function download(): Promise<void> {
    try {
      save(label.split(/[\\/]/).at(-1)!, await doc.worker.ask('fileBytes', owner, name));
    } catch (error) {
      viewer.report(`Could not save ${label}.`, error);
    }
  }
  return (
    <div className="fill">
      <div className="toolbar">
        <h3>{label}</h3>
        <span className="spacer" />
        <button type="button" className="button" aria-pressed={asBytes} onClick={() => setAsBytes(!asBytes)}>
          Hex
        </button>
        <button type="button" className="button" onClick={() => void download()}>
          <Download size={14} aria-hidden /> Download
        </button>
        <IconButton icon={ChartBar} label="What makes the map large" onClick={() => showFile(null)} />
      </div>
      <p className="note">{facts.filter(Boolean).join(' · ')}</p>
      <Awaited answer={useAnswer(doc.worker, 'preview', owner, name, asBytes)}>
        {(preview) => <PreviewView label={label} preview={preview} />}
      </Awaited>
    </div>
  );
}
