import { useState, type ReactNode } from 'react';
import { forgetGame } from '../../store/art.ts';
import { forgetRecent } from '../../store/recent.ts';
import { resetSettings, useSettings, type Quality } from '../../store/settings.ts';
import { Dialog } from '../common/dialog.tsx';

export function SettingToggle({ name, children }: { name: 'animate' | 'keepsRecent'; children: string }): ReactNode {
  const isOn = useSettings((settings) => settings[name]);
  return (
    <label className="toggle">
      <input
        type="checkbox"
        checked={isOn}
        onChange={(event) => useSettings.setState({ [name]: event.target.checked })}
      />
      {children}
    </label>
  );
}

export function SettingsDialog(): ReactNode {
  const settings = useSettings();
  const [isCleared, setCleared] = useState(false);
  async function clearAll(): Promise<void> {
    await Promise.all([forgetRecent(), forgetGame()]);
    resetSettings();
    setCleared(true);
  }
  return (
    <Dialog title="Settings">
      <div>
        <label className="toggle">
          Quality
          <select
            value={settings.quality}
            onChange={(event) => useSettings.setState({ quality: event.target.value as Quality })}
          >
            <option value="auto">Adapt to the device</option>
            <option value="high">Always sharp</option>
            <option value="low">Low</option>
          </select>
        </label>
        <SettingToggle name="animate">Animation</SettingToggle>
        <SettingToggle name="keepsRecent">Keep copies of recent maps on this device</SettingToggle>
      </div>
      <div className="export-row section">
        <p>
          Stored on this device{' '}
          <small role="status">
            {isCleared ? 'Cleared.' : 'Settings, recent maps, and the game files that maps have used'}
          </small>
        </p>
        <button type="button" className="button" onClick={() => void clearAll()}>
          Clear all
        </button>
      </div>
    </Dialog>
  );
}
