import type { ReactNode } from 'react';
import { useIsOn, useSettings, useViewer } from '../viewer/context.tsx';
import type { Toggle } from '../viewer/toggles.ts';

interface Props {
  toggle: Toggle;
  /** Set when the map has nothing for it. */
  lacks?: boolean;
  /** In place of its label. */
  children?: ReactNode;
}

export function LayerToggle({ toggle, lacks, children }: Props): ReactNode {
  const viewer = useViewer();
  return (
    <label className={lacks ? 'toggle lacking' : 'toggle'} title={lacks ? 'This map has none' : undefined}>
      <input
        type="checkbox"
        checked={useIsOn(toggle)}
        onChange={(event) => viewer.setOn(toggle, event.target.checked)}
      />
      {children ?? toggle.label}
    </label>
  );
}

const SETTING_LABELS = {
  animate: 'Animation',
  realArt: 'Real art: imports and the game’s own',
  keepsRecent: 'Keep copies of recent maps on this device',
};

export function SettingToggle({ name }: { name: keyof typeof SETTING_LABELS }): ReactNode {
  const { settings } = useViewer();
  return (
    <label className="toggle">
      <input
        type="checkbox"
        role={name === 'realArt' ? 'switch' : undefined}
        checked={useSettings((state) => state[name])}
        onChange={(event) => settings.setState({ [name]: event.target.checked })}
      />
      {SETTING_LABELS[name]}
    </label>
  );
}
