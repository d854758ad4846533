import { ChevronRight } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { goldMinesOf, meleeStarts, shopsOf } from '../../../analysis/sites.ts';
import { useAnalysis, useDocument, useMap } from '../../../viewer/context.tsx';
import { Facts } from '../../../widgets/facts.tsx';
import { count } from '../../../widgets/format.ts';
import type { Tab } from '../../destinations.ts';
import { showTab, useUi } from '../../ui-state.ts';
import { CampCounts } from '../analysis/camp-counts.tsx';

/** What a player asks first of a melee map. Of other maps, only their camps. */
export default function MeleeSummary(): ReactNode {
  const [{ camps }, map] = [useDocument(), useMap()];
  const sites = useMemo(
    () => (meleeStarts(map).length > 0 ? { mines: goldMinesOf(map), shops: [...shopsOf(map)] } : undefined),
    [map],
  );
  if (!sites && camps.length === 0) return null;
  const gold = sites?.mines.reduce((sum, mine) => sum + mine.gold, 0) ?? 0;
  return (
    <>
      {sites && map.terrain && <Verdict />}
      <div className="sites">
        <Facts
          facts={[
            ['Gold mines', sites && `${sites.mines.length}, with ${count(gold)} gold`],
            [
              'Creep camps',
              camps.length > 0 && (
                <>
                  <CampCounts /> <Onward tab="Camps">Camps and their drops</Onward>
                </>
              ),
            ],
            [
              'Buildings',
              sites && sites.shops.length > 0 && (
                <ul key="shops">
                  {sites.shops.map(([name, places]) => (
                    <li key={name}>
                      {places.length} × {name}
                    </li>
                  ))}
                </ul>
              ),
            ],
          ]}
        />
      </div>
    </>
  );
}

function Verdict(): ReactNode {
  const { reply, error } = useAnalysis();
  const verdict = reply?.analysis.verdict;
  if (error || verdict?.kind === 'not-melee') return null;
  return (
    <p className={`verdict ${verdict?.kind ?? 'muted'}`}>
      {verdict?.summary ?? 'Is it fair? Walking the map…'} <Onward tab="Fairness">Starts side by side</Onward>
    </p>
  );
}

function Onward({ tab, children }: { tab: Tab; children: string }): ReactNode {
  const ui = useUi();
  function follow(): void {
    // This button is about to go, and would take the keyboard's focus with it.
    document.getElementById('side-panel')?.focus();
    showTab(ui, tab);
  }
  return (
    <button type="button" className="link onward" onClick={follow}>
      {children} <ChevronRight size={14} aria-hidden />
    </button>
  );
}
