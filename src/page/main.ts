import '../ui/styles/site.css';
import { startApp, startEmbed } from './site.tsx';

const root = document.getElementById('root')!;
if (new URLSearchParams(location.search).has('embed')) startEmbed(root);
else startApp(root);
