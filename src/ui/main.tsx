import { createRoot } from 'react-dom/client';
import { loadRecent } from '../store/recent.ts';
import { prepareWorker } from '../worker/client.ts';
import { followAddress, isEmbedded } from './address.ts';
import { App } from './app.tsx';
import { keepForOffline, takeLaunchedFiles } from './installed-app.ts';
import './styles/base.css';
import './styles/frame.css';
import './styles/welcome.css';
import './styles/view.css';
import './styles/panels.css';
import './styles/analysis.css';

if (!followAddress()) prepareWorker();
createRoot(document.getElementById('root')!).render(<App />);

// An embedded viewer stores nothing on the visitor's device.
if (!isEmbedded) {
  takeLaunchedFiles();
  void loadRecent();
  void keepForOffline();
}
