import { createRoot } from 'react-dom/client';
import { openUrl } from '../store/open.ts';
import { prepareWorker } from '../worker/client.ts';
import { App } from './app.tsx';
import './styles/base.css';
import './styles/frame.css';
import './styles/view.css';
import './styles/panels.css';
import './styles/analysis.css';

const address = new URLSearchParams(location.search).get('map');
if (address) void openUrl(address);
else prepareWorker();

createRoot(document.getElementById('root')!).render(<App />);
