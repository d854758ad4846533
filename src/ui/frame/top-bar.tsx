import { FolderOpen, PackageOpen, PanelRight, Settings, Share } from 'lucide-react';
import type { ReactNode } from 'react';
import { plainText } from '../../formats/text/colour-codes.ts';
import { reopen } from '../../store/open.ts';
import { useViewer, type OpenDocument } from '../../store/viewer.ts';
import { IconButton, Menu } from '../common/buttons.tsx';
import { MapText } from '../common/map-text.tsx';
import { toggleInside, useUi } from '../ui-state.ts';
import { pickFile, pickFolder, pickGame, pickOtherVersion } from './file-inputs.tsx';
import { RecentItems } from './recent-maps.tsx';
import { Search } from './search.tsx';
import { openSample } from './welcome.tsx';

/** The map's name, with its colour codes, or else its file's. */
export function titleOf({ map, choices, index }: OpenDocument): string {
  return map.info && plainText(map.info.name) ? map.info.name : choices[index];
}

export function TopBar(): ReactNode {
  const doc = useViewer((state) => state.doc);
  const isPanelOpen = useUi((state) => state.isPanelOpen);
  const isInside = useUi((state) => state.inside !== null);
  return (
    <header className="top-bar">
      <img src="icon.svg" alt="" width={26} height={26} />
      <span className={doc ? 'brand wide-only' : 'brand'}>Farsight</span>
      {doc && (
        <>
          <h1>
            <MapText text={titleOf(doc)} />
          </h1>
          {doc.choices.length > 1 && <MapChooser doc={doc} />}
          <span className="spacer" />
          <Search key={doc.id} map={doc.map} />
          <button
            type="button"
            className="button"
            aria-label="Inside the map"
            aria-pressed={isInside}
            onClick={toggleInside}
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
            <button type="button" onClick={openSample}>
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
            onClick={() => useUi.setState({ dialog: 'export' })}
          >
            <Share size={16} aria-hidden />
            <span className="wide-only">Export</span>
          </button>
          <IconButton icon={Settings} label="Settings" onClick={() => useUi.setState({ dialog: 'settings' })} />
          <IconButton
            icon={PanelRight}
            label="Side panel"
            aria-pressed={isPanelOpen}
            onClick={() => useUi.setState({ isPanelOpen: !isPanelOpen })}
          />
        </>
      )}
    </header>
  );
}

function MapChooser({ doc }: { doc: OpenDocument }): ReactNode {
  return (
    <select
      aria-label="Choose a map"
      value={doc.index}
      onChange={(event) => void reopen({ index: Number(event.target.value) })}
    >
      {doc.choices.map((label, index) => (
        <option key={index} value={index}>
          {index + 1} of {doc.choices.length}: {label}
        </option>
      ))}
    </select>
  );
}
