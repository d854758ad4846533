import { Search } from 'lucide-react';
import { useMemo, useRef, useState, type ReactNode } from 'react';
import type { ScriptView as Script } from '../../../contents/script-view.ts';
import { useDocument } from '../../../viewer/context.tsx';
import { byteSize, plural } from '../../../widgets/format.ts';
import { Awaited, Empty, useAnswer } from '../../../widgets/use-answer.tsx';
import { useUiState } from '../../ui-state.ts';
import { Tree } from '../tree.tsx';
import type { CodeHandle } from './code.tsx';
import { MapCode } from './map-code.tsx';

export function ScriptView(): ReactNode {
  const doc = useDocument();
  return (
    <Awaited answer={useAnswer(doc.worker, 'script')}>
      {(script) => (script ? <Outlined script={script} /> : <Empty>This map has no script.</Empty>)}
    </Awaited>
  );
}

function Outlined({ script: { member, language, text, outline, isReflowed } }: { script: Script }): ReactNode {
  const code = useRef<CodeHandle>(null);
  const [current, setCurrent] = useState<string>();
  const shown = useUiState(({ target }) => (target?.kind === 'script' ? target : undefined));
  const nodes = useMemo(() => outline.map(({ name, at }) => ({ key: String(at), label: name })), [outline]);
  function goTo(key: string): void {
    setCurrent(key);
    code.current?.goTo(Number(key));
  }
  return (
    <>
      <Tree label="functions" nodes={nodes} current={current} onChoose={goTo} />
      <div className="fill">
        <div className="toolbar">
          <h3>{member}</h3>
          <span className="count">
            {language === 'lua' ? 'Lua' : 'JASS'} · {byteSize(text.length)} · {plural(outline.length, 'function')}
            {isReflowed && ' · very long lines are broken for reading'}
          </span>
          <span className="spacer" />
          <button type="button" className="button" onClick={() => code.current?.find()}>
            <Search size={14} aria-hidden /> Find
          </button>
        </div>
        <MapCode ref={code} shown={shown} label="The map’s script" text={text} language={language} />
      </div>
    </>
  );
}
