import { ChevronDown, ChevronRight, Minus, Pencil, Plus } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import type { MapDiff } from '../../../analysis/diff/diff.ts';
import { outlineOf, type OutlineEntry, type OutlineSection } from '../../../analysis/diff/outline.ts';
import { css } from '../../../math/colour.ts';
import { flyOver, reveal } from '../../../viewer/navigate.ts';
import { CHANGE_COLOURS } from '../../../layers/changes.tsx';
import { useViewer } from '../../../viewer/context.tsx';
import type { Viewer } from '../../../viewer/viewer.ts';
import { coordinates } from '../../../widgets/format.ts';
import { MapText } from '../../../widgets/map-text.tsx';
import { VirtualList } from '../../../widgets/virtual-list.tsx';

const ICONS = { added: Plus, removed: Minus, changed: Pencil };
/** A comparison with no more changes than this lists them all from the start. */
const MAX_OPEN = 30;

/** An object that the shown version lacks is shown in the other. */
function goTo(viewer: Viewer, entry: OutlineEntry): void {
  const { doc, comparison } = viewer.store.getState();
  if (!doc || !comparison) return;
  const version = entry[comparison.sideOf(doc)] ? doc : comparison.other(doc);
  const standing = entry[comparison.sideOf(version)];
  if (entry.area) flyOver(viewer, entry.area, entry.area.radius);
  if (!standing) return;
  viewer.showVersion(version);
  reveal(viewer, { kind: standing.kind, index: standing.index });
}

export function ChangeList({ diff }: { diff: MapDiff }): ReactNode {
  const viewer = useViewer();
  const sections = useMemo(() => outlineOf(diff), [diff]);
  const [opened, setOpened] = useState(() =>
    sections.flatMap(({ entries }) => entries).length <= MAX_OPEN ? sections.map(({ title }) => title) : [],
  );
  const [current, setCurrent] = useState<OutlineEntry>();
  const rows = useMemo(
    () =>
      sections.flatMap((section): (OutlineSection | OutlineEntry)[] => [
        section,
        ...(opened.includes(section.title) ? section.entries : []),
      ]),
    [sections, opened],
  );

  function heading({ title, summary }: OutlineSection): ReactNode {
    const isOpen = opened.includes(title);
    const Icon = isOpen ? ChevronDown : ChevronRight;
    return (
      <div className="row heading">
        <button
          type="button"
          className="row-main"
          aria-expanded={isOpen}
          onClick={() => setOpened(isOpen ? opened.filter((other) => other !== title) : [...opened, title])}
        >
          <Icon size={14} aria-hidden />
          <span className="name">
            {title} <small>{summary}</small>
          </span>
        </button>
      </div>
    );
  }

  function line(entry: OutlineEntry): ReactNode {
    const Icon = ICONS[entry.change];
    const place = entry.new ?? entry.old ?? entry.area;
    const choose = (): void => {
      setCurrent(entry);
      goTo(viewer, entry);
    };
    return (
      <div className="row indent-1">
        <button type="button" className="row-main" aria-current={entry === current} onClick={choose}>
          <Icon size={14} color={css(CHANGE_COLOURS[entry.change])} aria-hidden />
          <span className="name">
            <MapText text={entry.name} /> <small>{entry.differences.join('; ') || entry.change}</small>
          </span>{' '}
          <span className="count">{place && coordinates(place.x, place.y)}</span>
        </button>
      </div>
    );
  }

  return (
    <>
      <VirtualList label="List of changes" count={rows.length} rowHeight={42}>
        {(index) => ('title' in rows[index] ? heading(rows[index]) : line(rows[index]))}
      </VirtualList>
      {current && current.differences.length > 0 && (
        <ul className="differences" tabIndex={0} aria-label="What changed in it">
          {current.differences.map((text, index) => (
            <li key={index}>
              <MapText text={text} />
            </li>
          ))}
        </ul>
      )}
    </>
  );
}
