import { defineElement } from './farsight-map.ts';

// Frameworks also import their pages' modules on the server.
if (typeof customElements !== 'undefined' && !customElements.get('farsight-map')) defineElement('farsight-map');
