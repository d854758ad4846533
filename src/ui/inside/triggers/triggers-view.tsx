import { useMemo, useState, type ReactNode } from 'react';
import { useDocument } from '../../../viewer/context.tsx';
import type { MapDocument } from '../../../viewer/map-document.ts';
import type { ReplyOf } from '../../../worker/messages.ts';
import { Tags } from '../../../widgets/facts.tsx';
import { MapText } from '../../../widgets/map-text.tsx';
import { Awaited, Empty, useAnswer } from '../../../widgets/use-answer.tsx';
import { Code } from '../script/code.tsx';
import { Table } from '../table.tsx';
import { Tree } from '../tree.tsx';
import { HEADER, triggerTree, VARIABLES } from './trigger-tree.ts';

interface Props {
  doc: MapDocument;
  file: ReplyOf<'triggers'>;
}

export function TriggersView(): ReactNode {
  const doc = useDocument();
  return <Awaited answer={useAnswer(doc.worker, 'triggers')}>{(file) => <Browser doc={doc} file={file} />}</Awaited>;
}

function Browser({ doc, file }: Props): ReactNode {
  const nodes = useMemo(() => triggerTree(file), [file]);
  const first = file.triggers.findIndex(({ kind }) => kind !== 'comment');
  const [current, setCurrent] = useState(first >= 0 ? String(first) : nodes.find((node) => !node.children)?.key);
  if (nodes.length === 0) return <Empty>{file.problem ?? 'This map has no triggers'}.</Empty>;
  return (
    <>
      <Tree label="triggers" nodes={nodes} current={current} onChoose={setCurrent} />
      <div className="fill">
        {file.problem && <p className="note warnings">{file.problem}.</p>}
        {current && <Chosen key={current} doc={doc} file={file} chosen={current} />}
      </div>
    </>
  );
}

function Chosen({ doc, file, chosen }: Props & { chosen: string }): ReactNode {
  if (chosen === VARIABLES) {
    const rows = file.variables.map(({ name, type, size, initialValue }) => [
      name,
      size === null ? type : `${type} array (${size})`,
      initialValue,
    ]);
    return <Table title="Variables" columns={['Name', 'Type', 'Initial value']} rows={rows} />;
  }
  if (chosen !== HEADER) return <TriggerDetail doc={doc} file={file} index={Number(chosen)} />;
  return (
    <>
      <Heading name="Custom script" tags={[]} comment={file.headerComment} />
      <Code label="Custom script" text={file.header} language={doc.map.info?.scriptLanguage ?? 'jass'} />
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

function TriggerDetail({ doc, file, index }: Props & { index: number }): ReactNode {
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
            <Code label="Custom text" text={text} language={doc.map.info?.scriptLanguage ?? 'jass'} />
          ) : (
            <ul className="trigger-lines" tabIndex={0} aria-label="Events, conditions and actions">
              {lines.map((line, at) => (
                <li
                  key={at}
                  className={line.enabled ? line.kind : `${line.kind} disabled`}
                  style={{ marginLeft: line.depth * 20 }}
                >
                  <MapText text={line.text} />
                </li>
              ))}
            </ul>
          )
        }
      </Awaited>
    </>
  );
}
