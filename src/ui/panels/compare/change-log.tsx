import { ArrowLeftRight, Check, Copy, Download } from 'lucide-react';
import { Fragment, useDeferredValue, useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { useStore } from 'zustand';
import type { LogEntry, LogLine, LogSection, Run } from '../../../analysis/diff/log/types.ts';
import { isFolded, isInline, leadOf, logAsMarkdown, needsColon } from '../../../analysis/diff/log/write.ts';
import type { Comparison } from '../../../viewer/comparison.ts';
import { useViewer } from '../../../viewer/context.tsx';
import { IconButton } from '../../../widgets/buttons.tsx';
import { count } from '../../../widgets/format.ts';
import { save } from '../../../widgets/save.ts';
import { Empty } from '../../../widgets/use-answer.tsx';
import { Filter, matcher } from '../../../widgets/filter.tsx';
import { TypeLink } from '../../type-link.tsx';
import { WhenCompared } from './when-compared.tsx';
import './compare.css';

/** How many entries of a section are built at a time. */
const PAGE = 300;
const BADGES = { added: 'New', removed: 'Removed', changed: '' };

const wordsOf = ({ name, type, lines, entries }: LogEntry): string =>
  [
    name,
    type?.id,
    ...lines.flatMap(({ label, runs }) => [label, ...runs.map(({ text }) => text)]),
    ...entries.map(wordsOf),
  ].join(' ');

export function ChangeLog(): ReactNode {
  return <WhenCompared>{(comparison, { log }) => <Log comparison={comparison} log={log} />}</WhenCompared>;
}

function Log({ comparison, log }: { comparison: Comparison; log: LogSection[] }): ReactNode {
  const viewer = useViewer();
  const query = useStore(comparison.reading, (reading) => reading.query);
  const opened = useStore(comparison.reading, (reading) => reading.opened);
  const wanted = useDeferredValue(query);
  const shown = useMemo(() => {
    const matches = matcher(wanted);
    const found = log.map((section) => ({
      ...section,
      entries: section.entries.filter((entry) => !wanted || matches(wordsOf(entry))),
    }));
    return found.filter(({ entries }) => entries.length > 0 || !wanted);
  }, [log, wanted]);
  const page = useRef<HTMLDivElement>(null);
  // A link leads to a card in another tab, and the reader comes back.
  useEffect(() => void page.current!.scrollTo(0, comparison.reading.getState().top), [comparison]);
  const isOpen = (section: LogSection): boolean => Boolean(wanted) || (opened[section.title] ?? !isFolded(section));
  const open = (title: string, to: boolean): void =>
    comparison.reading.setState({ opened: { ...opened, [title]: to } });
  const markdown = (): string => {
    const chosen = log.map((section) =>
      opened[section.title] ? { ...section, isMinor: false, limit: undefined } : section,
    );
    return `${logAsMarkdown(chosen, [comparison.old.fileName, comparison.new.fileName], {}).join('\n')}\n`;
  };

  return (
    <>
      <nav className="master short log-sections" aria-label="Sections">
        {shown.map(({ title, entries, isMinor }, index) => (
          <div key={title} className={isMinor ? 'row muted' : 'row'}>
            <button
              type="button"
              className="row-main"
              onClick={() => {
                open(title, true);
                requestAnimationFrame(() => page.current?.querySelectorAll('details')[index].scrollIntoView());
              }}
            >
              <span className="name">{title}</span> <span className="count">{count(entries.length)}</span>
            </button>
          </div>
        ))}
      </nav>
      <div className="fill">
        <div className="toolbar">
          <Filter
            label="Search the changes"
            value={query}
            onChange={(text) => comparison.reading.setState({ query: text })}
          />
          <span className="count">
            {comparison.old.fileName} → {comparison.new.fileName}
          </span>
          <IconButton
            icon={ArrowLeftRight}
            label="Take the old for the new"
            onClick={() => viewer.reverseComparison()}
          />
          <span className="spacer" />
          <CopyButton text={markdown} />
          <button type="button" className="button" onClick={() => save('changes.md', markdown())}>
            <Download size={14} aria-hidden /> Save
          </button>
        </div>
        <div
          ref={page}
          className="change-log"
          role="region"
          aria-label="Changes"
          tabIndex={0}
          onScroll={({ currentTarget }) => comparison.reading.setState({ top: currentTarget.scrollTop })}
        >
          {!wanted && leadOf(log) && <Empty>{leadOf(log)}</Empty>}
          {shown.map((section) => (
            <details key={section.title} open={isOpen(section)}>
              <summary
                onClick={(event) => {
                  event.preventDefault();
                  open(section.title, !isOpen(section));
                }}
              >
                <h3>{section.title}</h3> <small>{!wanted && section.summary}</small>
              </summary>
              {isOpen(section) && <Entries entries={section.entries} />}
            </details>
          ))}
          {wanted && shown.length === 0 && <Empty>No change matches.</Empty>}
        </div>
      </div>
    </>
  );
}

function CopyButton({ text }: { text(): string }): ReactNode {
  const viewer = useViewer();
  const [isCopied, setCopied] = useState(false);
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text());
      setCopied(true);
    } catch (error) {
      viewer.report('The browser refused to copy. Save gives the same text as a file.', error);
    }
  }
  const Icon = isCopied ? Check : Copy;
  return (
    <button type="button" className="button primary" onClick={() => void copy()} onBlur={() => setCopied(false)}>
      <Icon size={14} aria-hidden /> {isCopied ? 'Copied' : 'Copy as Markdown'}
    </button>
  );
}

function Entries({ entries }: { entries: LogEntry[] }): ReactNode {
  const [limit, setLimit] = useState(PAGE);
  return (
    <ul>
      {entries.slice(0, limit).map((entry, index) => (
        <Entry key={index} entry={entry} />
      ))}
      {entries.length > limit && (
        <li>
          <button type="button" className="button" onClick={() => setLimit(limit * 3)}>
            Show more of the other {count(entries.length - limit)}
          </button>
        </li>
      )}
    </ul>
  );
}

function Entry({ entry }: { entry: LogEntry }): ReactNode {
  const { change, name, type, lines, entries } = entry;
  const inline = isInline(entry);
  return (
    <li>
      {BADGES[change] && <span className={`badge ${change}`}>{BADGES[change]}</span>}{' '}
      <b>
        <Piece run={{ text: name, type: change === 'removed' ? undefined : type }} />
      </b>
      {inline &&
        lines.map((line, index) => (
          <Fragment key={index}>
            {index > 0 ? '; ' : ': '}
            <Line line={line} />
          </Fragment>
        ))}
      {(!inline || entries.length > 0) && (
        <ul>
          {!inline &&
            lines.map((line, index) => (
              <li key={index}>
                <Line line={line} />
              </li>
            ))}
          {entries.map((inner, index) => (
            <Entry key={`entry ${index}`} entry={inner} />
          ))}
        </ul>
      )}
    </li>
  );
}

function Line({ line: { label, runs } }: { line: LogLine }): ReactNode {
  return (
    <>
      {label && <span className="label">{label + (needsColon(runs) ? ': ' : ' ')}</span>}
      <bdi>
        {runs.map((run, index) => (
          <Piece key={index} run={run} />
        ))}
      </bdi>
    </>
  );
}

function Piece({ run: { text, mark, type } }: { run: Run }): ReactNode {
  const viewer = useViewer();
  // The old version, if it is the one shown, has other numbers or no such type.
  const showNew = (): void => viewer.showVersion(viewer.store.getState().comparison!.new);
  if (mark) return mark === 'added' ? <ins>{text}</ins> : <del>{text}</del>;
  return type ? (
    <TypeLink {...type} onFollow={showNew}>
      {text}
    </TypeLink>
  ) : (
    text
  );
}
