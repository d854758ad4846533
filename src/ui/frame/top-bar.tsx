import { ChevronDown, FolderOpen, Menu as MenuIcon, Settings, Share } from 'lucide-react';
import { lazy, Suspense, type ReactNode } from 'react';
import { useDerived, useViewer, WithDocument } from '../../viewer/context.tsx';
import { IconButton, Menu } from '../../widgets/buttons.tsx';
import { Contained } from '../../widgets/contained.tsx';
import { MapText } from '../../widgets/map-text.tsx';
import { BackToGallery, useIsBrowsing } from '../gallery/slots.tsx';
import { useLayout } from '../layout.ts';
import { showTab, useUi, type DialogName } from '../ui-state.ts';
import { AddressField } from './address-field.tsx';
import { DestinationBar } from './destination-bar.tsx';
import { pickFile, pickFolder, pickGame, pickOtherVersion } from './file-inputs.tsx';
import { RecentItems } from './recent-maps.tsx';
import { openSample } from './welcome.tsx';

const Search = lazy(async () => ({ default: (await import('./search.tsx')).Search }));

/** `title` is that of the map in front, if there is one. */
export function TopBar({ title }: { title: string | undefined }): ReactNode {
  const layout = useLayout();
  const isBrowsing = useIsBrowsing();
  const hasMap = title !== undefined;
  return (
    <header className="top-bar">
      <BackToGallery />
      {(!hasMap || layout === 'wide') && <img src="icon.svg" alt="" width={26} height={26} />}
      {hasMap ? (
        <>
          <h1>
            <MapText text={title} />
          </h1>
          <MapChooser />
        </>
      ) : (
        <span className="brand">Farsight</span>
      )}
      <span className="spacer" />
      {hasMap && (
        <WithDocument>
          <Contained name="search">
            <Suspense>
              <Search />
            </Suspense>
          </Contained>
        </WithDocument>
      )}
      {(hasMap || isBrowsing) && <Actions hasMap={hasMap} isFolded={layout !== 'wide'} />}
      {hasMap && layout !== 'upright' && <DestinationBar />}
    </header>
  );
}

function Actions({ hasMap, isFolded }: { hasMap: boolean; isFolded: boolean }): ReactNode {
  const ui = useUi();
  const opens = (dialog: DialogName) => (): void => ui.setState({ dialog });
  if (isFolded)
    return (
      <Menu icon={MenuIcon} label="Menu">
        {hasMap && (
          <>
            <button type="button" onClick={opens('export')}>
              Export and share
            </button>
            <button type="button" onClick={() => showTab(ui, 'Art')}>
              Game files and art
            </button>
          </>
        )}
        <button type="button" onClick={opens('settings')}>
          Settings
        </button>
        <hr />
        <small>Open</small>
        <OpenItems />
        <RecentItems />
      </Menu>
    );
  return (
    <>
      <Menu icon={FolderOpen} label="Open">
        <OpenItems />
        {hasMap && (
          <>
            <hr />
            <button type="button" onClick={pickOtherVersion}>
              Compare with…
            </button>
            <button type="button" onClick={pickGame}>
              Game files…
            </button>
          </>
        )}
        <RecentItems />
      </Menu>
      {hasMap && (
        <button type="button" className="button" aria-label="Export and share" onClick={opens('export')}>
          <Share size={16} aria-hidden /> Export
        </button>
      )}
      <IconButton icon={Settings} label="Settings" onClick={opens('settings')} />
    </>
  );
}

function OpenItems(): ReactNode {
  const viewer = useViewer();
  return (
    <>
      <button type="button" onClick={pickFile}>
        Map, campaign or zip…
      </button>
      <button type="button" onClick={pickFolder}>
        Folder of a map, or of many…
      </button>
      <button type="button" onClick={() => openSample(viewer)}>
        Sample map
      </button>
      <AddressField />
    </>
  );
}

/** The list lies unseen over a short label, which leaves the room to the map's name. */
function MapChooser(): ReactNode {
  const { opener } = useViewer();
  // Outside `WithDocument`, so that the keyboard's focus stays here as it steps through the maps.
  const choices = useDerived(({ doc }) => doc?.choices.join('\0'))?.split('\0') ?? [];
  const current = useDerived(({ doc }) => doc?.index) ?? 0;
  if (choices.length < 2) return null;
  return (
    <span className="button map-chooser">
      <span aria-hidden>
        {current + 1} of {choices.length}
      </span>
      <ChevronDown size={14} aria-hidden />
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
    </span>
  );
}
