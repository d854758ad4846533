import { useState, type ReactNode } from 'react';
import { clearGalleryCache } from '../../storage/gallery-cache.ts';
import { resetSettings, type Quality } from '../../storage/settings.ts';
import { useSettings, useViewer, useViewerState } from '../../viewer/context.tsx';
import { SettingToggle } from '../../widgets/toggles.tsx';
import { NoticesLink } from '../frame/notices-link.tsx';
import { useRecent } from '../frame/recent-maps.tsx';
import { useIsBrowsing } from '../gallery/slots.tsx';
import { showTab, useUi } from '../ui-state.ts';
import { Dialog } from './dialog.tsx';

export function SettingsDialog(): ReactNode {
  const { settings, gameFiles } = useViewer();
  const ui = useUi();
  const isBrowsing = useIsBrowsing();
  const hasMap = useViewerState((state) => state.doc !== null);
  const recent = useRecent();
  const quality = useSettings((state) => state.quality);
  const [isCleared, setCleared] = useState(false);
  async function clearAll(): Promise<void> {
    await Promise.all([recent.clear(), gameFiles.forget(), clearGalleryCache()]);
    resetSettings(settings);
    ui.getState().sizes.setState({}, true);
    setCleared(true);
  }
  return (
    <Dialog title="Settings">
      <div>
        <label className="toggle">
          Quality
          <select value={quality} onChange={(event) => settings.setState({ quality: event.target.value as Quality })}>
            <option value="auto">Adapt to the device</option>
            <option value="high">Always sharp</option>
            <option value="low">Low</option>
          </select>
        </label>
        <SettingToggle name="animate" />
        <SettingToggle name="keepsRecent" />
      </div>
      {hasMap && !isBrowsing && (
        <div className="export-row section">
          <p>
            Game files and art <small>Draw maps with the art of your own copy of the game</small>
          </p>
          <button type="button" className="button" onClick={() => showTab(ui, 'Art', { dialog: null })}>
            Set up
          </button>
        </div>
      )}
      <div className="export-row section">
        <p>
          Stored on this device{' '}
          <small role="status">
            {isCleared ? 'Cleared.' : 'Settings, recent maps, galleries, and the game files that maps have used'}
          </small>
        </p>
        <button type="button" className="button" onClick={() => void clearAll()}>
          Clear all
        </button>
      </div>
      <p>
        <NoticesLink />
      </p>
    </Dialog>
  );
}
