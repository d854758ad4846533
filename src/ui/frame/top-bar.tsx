import { FolderOpen, PackageOpen, PanelRight, Settings, Share } from 'lucide-react';
import { lazy, Suspense, type ReactNode } from 'react';
import { useDerived, useViewer, WithDocument } from '../../viewer/context.tsx';
import { Contained } from '../../widgets/contained.tsx';
import { IconButton, Menu } from '../../widgets/buttons.tsx';
import { MapText } from '../../widgets/map-text.tsx';
import { toggleInside, useUi, useUiState } from '../ui-state.ts';
import { pickFile, pickFolder, pickGame, pickOtherVersion } from './file-inputs.tsx';
import { RecentItems } from './recent-maps.tsx';
import { openSample } from './welcome.tsx';

const Search = lazy(async () => ({ default: (await import('./search.tsx')).Search }));

export function TopBar(): ReactNode {
  const [viewer, ui] = [useViewer(), useUi()];
  const title = useDerived(({ doc }) => doc?.title);
  const isPanelOpen = useUiState((state) => state.isPanelOpen);
  const isInside = useUiState((state) => state.inside !== null);
  return (
    <header className="top-bar">
      <img src="icon.svg" alt="" width={26} height={26} />
      <span className={title === undefined ? 'brand' : 'brand wide-only'}>Farsight</span>
      {title !== undefined && (
        <>
          <h1>
            <MapText text={title} />
          </h1>
          <MapChooser />
          <span className="spacer" />
          <WithDocument>
            <Contained name="search">
              <Suspense>
                <Search />
              </Suspense>
            </Contained>
          </WithDocument>
          <button
            type="button"
            className="button"
            aria-label="Inside the map"
            aria-pressed={isInside}
            onClick={() => toggleInside(ui)}
          >
            <PackageOpen size={16} aria-hidden />
            <span className="wide-only">Inside</span>
          </button>
          <Menu icon={FolderOpen} label="Open">
            <button type="button" onClick={pickFile}>
              Map, campaign or zip…
            </button>
            <button type="button" onClick={pickFolder}>
              Map folder…
            </button>
            <button type="button" onClick={() => openSample(viewer)}>
              Sample map
            </button>
            <hr />
            <button type="button" onClick={pickOtherVersion}>
              Compare with…
            </button>
            <button type="button" onClick={pickGame}>
              Game files…
            </button>
            <RecentItems />
          </Menu>
          <button
            type="button"
            className="button"
            aria-label="Export and share"
            onClick={() => ui.setState({ dialog: 'export' })}
          >
            <Share size={16} aria-hidden />
            <span className="wide-only">Export</span>
          </button>
          <IconButton icon={Settings} label="Settings" onClick={() => ui.setState({ dialog: 'settings' })} />
          <IconButton
            icon={PanelRight}
            label="Side panel"
            aria-pressed={isPanelOpen}
            onClick={() => ui.setState({ isPanelOpen: !isPanelOpen })}
          />
        </>
      )}
    </header>
  );
}

function MapChooser(): ReactNode {
  const { opener } = useViewer();
  // Outside `WithDocument`, so that the keyboard's focus stays here as it steps through the maps.
  const choices = useDerived(({ doc }) => doc?.choices.join('\0'))?.split('\0') ?? [];
  const current = useDerived(({ doc }) => doc?.index);
  if (choices.length < 2) return null;
  return (
    <select
      aria-label="Choose a map"
      value={current}
      onChange={(event) => void opener.reopen({ index: Number(event.target.value) })}
    >
      {choices.map((label, index) => (
        <option key={index} value={index}>
          {index + 1} of {choices.length}: {label}
        </option>
      ))}
    </select>
  );
}
