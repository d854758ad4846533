import { useMemo, type ReactNode } from 'react';
import { CUSTOM_SCRIPT, type Target } from '../../../analysis/uses/use.ts';
import { useDocument } from '../../../viewer/context.tsx';
import type { MapDocument } from '../../../viewer/map-document.ts';
import type { ReplyOf } from '../../../worker/messages.ts';
import { Tags } from '../../../widgets/facts.tsx';
import { MapText } from '../../../widgets/map-text.tsx';
import { Awaited, Empty, useAnswer } from '../../../widgets/use-answer.tsx';
import { useUi, useUiState } from '../../ui-state.ts';
import { UsedBy } from '../../uses/used-by.tsx';
import { MapCode } from '../script/map-code.tsx';
import { Table } from '../table.tsx';
import { Tree } from '../tree.tsx';
import { TriggerLines } from './trigger-lines.tsx';
import { HEADER, triggerTree, VARIABLES } from './trigger-tree.ts';

interface Props {
  doc: MapDocument;
  file: ReplyOf<'triggers'>;
}

export function TriggersView(): ReactNode {
  const doc = useDocument();
  return <Awaited answer={useAnswer(doc.worker, 'triggers')}>{(file) => <Browser doc={doc} file={file} />}</Awaited>;
}

function keyOf(target: Target | null): string | undefined {
  if (target?.kind === 'variable') return VARIABLES;
  if (target?.kind !== 'trigger') return undefined;
  return target.index === CUSTOM_SCRIPT ? HEADER : String(target.index);
}

const targetOf = (key: string): Target =>
  key === VARIABLES
    ? { kind: 'variable', name: '' }
    : { kind: 'trigger', index: key === HEADER ? CUSTOM_SCRIPT : Number(key) };

function Browser({ doc, file }: Props): ReactNode {
  const nodes = useMemo(() => triggerTree(file), [file]);
  const first = file.triggers.findIndex(({ kind }) => kind !== 'comment');
  const [ui, target] = [useUi(), useUiState((state) => state.target)];
  const current = keyOf(target) ?? (first >= 0 ? String(first) : nodes.find((node) => !node.children)?.key);
  const variable = target?.kind === 'variable' ? target.name : '';
  if (nodes.length === 0) return <Empty>{file.problem ?? 'This map has no triggers'}.</Empty>;
  return (
    <>
      <Tree
        label="triggers"
        nodes={nodes}
        current={current}
        onChoose={(key) => ui.setState({ target: targetOf(key) })}
      />
      <div className="fill">
        {file.problem && <p className="note warnings">{file.problem}.</p>}
        {current && <Chosen key={current} doc={doc} file={file} chosen={current} />}
      </div>
      {variable && (
        <UsedBy
          target={{ kind: 'variable', name: variable }}
          title={`${variable} is used by`}
          none="Nothing uses it."
        />
      )}
    </>
  );
}

function Chosen({ doc, file, chosen }: Props & { chosen: string }): ReactNode {
  const [ui, target] = [useUi(), useUiState((state) => state.target)];
  const shown = target?.kind === 'trigger' ? target : undefined;
  if (chosen === VARIABLES) {
    const rows = file.variables.map(({ name, type, size, initialValue }) => [
      name,
      size === null ? type : `${type} array (${size})`,
      initialValue,
    ]);
    return (
      <Table
        title="Variables"
        columns={['Name', 'Type', 'Initial value']}
        rows={rows}
        current={target?.kind === 'variable' ? target.name : undefined}
        onChoose={([name]) => ui.setState({ target: { kind: 'variable', name } })}
      />
    );
  }
  if (chosen !== HEADER) return <TriggerDetail doc={doc} file={file} index={Number(chosen)} shown={shown} />;
  return (
    <>
      <Heading name="Custom script" tags={[]} comment={file.headerComment} />
      <MapCode label="Custom script" text={file.header} shown={shown} />
    </>
  );
}

function Heading({ name, tags, comment }: { name: string; tags: string[]; comment: string }): ReactNode {
  return (
    <>
      <div className="toolbar">
        <h3>
          <MapText text={name || '(no name)'} />
        </h3>
        <Tags tags={tags} />
      </div>
      {comment.trim() && (
        <p className="note comment" tabIndex={0}>
          <MapText text={comment} />
        </p>
      )}
    </>
  );
}

function TriggerDetail({ doc, file, index, shown }: Props & { index: number; shown?: { line?: number } }): ReactNode {
  const { name, description, kind, enabled, initiallyOn, runsAtStart } = file.triggers[index];
  const states = [!enabled && 'Disabled', !initiallyOn && 'Initially off', runsAtStart && 'Runs at the start'];
  return (
    <>
      <Heading
        name={name}
        tags={kind === 'comment' ? ['Comment'] : states.filter((tag) => tag !== false)}
        comment={description}
      />
      <Awaited answer={useAnswer(doc.worker, 'trigger', index)}>
        {({ lines, text }) =>
          lines.length === 0 && text ? (
            <MapCode label="Custom text" text={text} shown={shown} />
          ) : (
            <TriggerLines index={index} lines={lines} shown={shown} />
          )
        }
      </Awaited>
    </>
  );
}
