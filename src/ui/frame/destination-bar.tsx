import { GitCompareArrows, Map as MapIcon, PackageOpen, Scale, type LucideIcon } from 'lucide-react';
import type { MouseEvent, ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { useViewer } from '../../viewer/context.tsx';
import { DESTINATION_NAMES, destinationOf, type Destination } from '../destinations.ts';
import { toggleDestination, useUi, useUiState } from '../ui-state.ts';

const LOOKS: Record<Destination, [icon: LucideIcon, hint: string]> = {
  Overview: [MapIcon, 'What the map is, and what stands on it'],
  Analyse: [Scale, 'Is it fair, what do camps drop, and is anything broken?'],
  Inside: [PackageOpen, 'Files, script, triggers and object data'],
  Compare: [GitCompareArrows, 'What changed between two versions'],
};

export function DestinationBar(): ReactNode {
  const [{ opener }, ui] = [useViewer(), useUi()];
  const current = useUiState(({ tab, isPanelOpen }) => isPanelOpen && destinationOf(tab));
  function choose(name: Destination, { detail }: MouseEvent): void {
    opener.closeNonMapFile();
    flushSync(() => toggleDestination(ui, name));
    // By keyboard, all the map's controls would lie between here and the panel.
    if (detail === 0 && name !== current) document.getElementById('side-panel')?.focus();
  }
  return (
    <nav className="destinations" aria-label="Destinations">
      {DESTINATION_NAMES.map((name) => {
        const [Icon, hint] = LOOKS[name];
        return (
          <button
            key={name}
            type="button"
            title={hint}
            aria-label={name === 'Inside' ? 'Inside the map' : undefined}
            aria-pressed={name === current}
            onClick={(event) => choose(name, event)}
          >
            <Icon size={16} aria-hidden />
            {name}
          </button>
        );
      })}
    </nav>
  );
}
