import { ArrowLeftRight, GitCompareArrows, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { TERRAIN_CHANGE_COLOURS } from '../../../scene/washes.ts';
import {
  endComparison,
  reverseComparison,
  showSide,
  useComparison,
  type Comparison,
} from '../../../store/comparison.ts';
import type { OpenDocument } from '../../../store/viewer.ts';
import { IconButton } from '../../common/buttons.tsx';
import { Swatch } from '../../common/facts.tsx';
import { Empty } from '../../common/use-answer.tsx';
import { pickOtherVersion } from '../../frame/file-inputs.tsx';
import { LayerToggle } from '../../view/layer-bar.tsx';
import { ChangeList } from './change-list.tsx';

export function ComparePanel({ doc }: { doc: OpenDocument }): ReactNode {
  const comparison = useComparison((state) => state.comparison);
  if (!comparison) {
    return (
      <div className="compare-zone">
        <p>Drop another version of this map here to see what changed, on the map itself.</p>
        <button type="button" className="button primary" onClick={pickOtherVersion}>
          <GitCompareArrows size={16} aria-hidden /> Compare with…
        </button>
      </div>
    );
  }
  const { diff } = comparison;
  const { height, ground, other } = TERRAIN_CHANGE_COLOURS;
  return (
    <>
      <div className="note stack">
        <Versions doc={doc} comparison={comparison} />
        <div className="travel">
          <LayerToggle name="changes">Mark changes</LayerToggle>
          <span>
            <kbd>X</kbd> flips
          </span>
          <span className="spacer" />
          <IconButton icon={ArrowLeftRight} label="Take the old for the new" onClick={reverseComparison} />
          <IconButton icon={X} label="Stop comparing" onClick={endComparison} />
        </div>
        {diff && diff.terrain.changedPoints > 0 && (
          <p>
            <Swatch colour={height} /> height <Swatch colour={ground} /> ground texture <Swatch colour={other} /> other
            terrain
          </p>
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

function Versions({ doc, comparison: { shown, other } }: { doc: OpenDocument; comparison: Comparison }): ReactNode {
  return (
    <div className="versions" role="group" aria-label="Version shown">
      {(['old', 'new'] as const).map((side) => {
        const { choices, index } = side === shown ? doc : other.doc;
        return (
          <button
            key={side}
            type="button"
            aria-pressed={side === shown}
            title={choices[index]}
            onClick={() => showSide(side)}
          >
            {side === 'old' ? 'Old' : 'New'} <small>{choices[index]}</small>
          </button>
        );
      })}
    </div>
  );
}
