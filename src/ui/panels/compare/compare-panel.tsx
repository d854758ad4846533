import { ArrowLeftRight, Code, GitCompareArrows, ScrollText } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { changes } from '../../../layers/changes.tsx';
import type { Comparison } from '../../../viewer/comparison.ts';
import { useDerived, useViewer, useViewerState } from '../../../viewer/context.tsx';
import { IconButton } from '../../../widgets/buttons.tsx';
import { byPointer } from '../../../widgets/pointer.ts';
import { Empty } from '../../../widgets/use-answer.tsx';
import { pickOtherVersion } from '../../frame/file-inputs.tsx';
import { LayerToggle } from '../../../widgets/toggles.tsx';
import { showTab, useUi } from '../../ui-state.ts';
import { ChangeList } from './change-list.tsx';

export function ComparePanel(): ReactNode {
  const { comparison } = useViewer().store.getState();
  // By its id, as in `WithDocument`.
  const id = useViewerState((state) => state.comparison?.id);
  if (comparison) return <Changes key={id} comparison={comparison} />;
  return (
    <div className="compare-zone">
      <p>
        {byPointer('Drop another version of this map here', 'Choose another version of this map')} to see what changed,
        as a change log and on the map itself.
      </p>
      <button type="button" className="button primary" onClick={pickOtherVersion}>
        <GitCompareArrows size={16} aria-hidden /> Compare with…
      </button>
    </div>
  );
}

function Changes({ comparison }: { comparison: Comparison }): ReactNode {
  const viewer = useViewer();
  const ui = useUi();
  const { diff } = useStore(comparison.store);
  return (
    <>
      <div className="note stack">
        <Versions comparison={comparison} />
        <div className="travel">
          <LayerToggle toggle={changes} />
          <span className="mouse-only">
            <kbd>X</kbd> flips
          </span>
          <span className="spacer" />
          <IconButton
            icon={ArrowLeftRight}
            label="Take the old for the new"
            onClick={() => viewer.reverseComparison()}
          />
          <button type="button" className="button" aria-label="Stop comparing" onClick={() => viewer.endComparison()}>
            Stop
          </button>
        </div>
        {diff && !diff.identical && (
          <div className="travel">
            <button type="button" className="button primary" onClick={() => showTab(ui, 'Change log')}>
              <ScrollText size={14} aria-hidden /> Change log
            </button>
            {diff.script.length > 0 && (
              <button type="button" className="button" onClick={() => showTab(ui, 'Script changes')}>
                <Code size={14} aria-hidden /> Script changes
              </button>
            )}
          </div>
        )}
      </div>
      {!diff ? (
        <p className="empty" role="status">
          Comparing…
        </p>
      ) : diff.identical ? (
        <Empty>The two versions are the same.</Empty>
      ) : (
        <ChangeList diff={diff} />
      )}
    </>
  );
}

function Versions({ comparison }: { comparison: Comparison }): ReactNode {
  const viewer = useViewer();
  const shown = useDerived(({ doc }) => doc && comparison.sideOf(doc));
  return (
    <div className="versions" role="group" aria-label="Version shown">
      {(['old', 'new'] as const).map((side) => {
        const version = comparison[side];
        return (
          <button
            key={side}
            type="button"
            aria-pressed={side === shown}
            title={version.fileName}
            onClick={() => viewer.showVersion(version)}
          >
            {side === 'old' ? 'Old' : 'New'} <small>{version.fileName}</small>
          </button>
        );
      })}
    </div>
  );
}
