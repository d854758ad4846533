/** The four places that the panel can show, each with its tabs. */
export const DESTINATIONS = {
  Overview: ['Info', 'Objects', 'Regions', 'Cameras'],
  Analyse: ['Fairness', 'Camps', 'Check'],
  Inside: ['Files', 'Script', 'Triggers', 'Object data', 'Strings', 'Sounds', 'Imports', 'Settings', 'Campaign files'],
  Compare: ['Versions', 'Change log', 'Script changes'],
} as const;

export type Destination = keyof typeof DESTINATIONS;
/** The art belongs to no destination: the status line and the menu lead to it. */
export type Tab = (typeof DESTINATIONS)[Destination][number] | 'Art';

export const DESTINATION_NAMES = Object.keys(DESTINATIONS) as Destination[];

export const destinationOf = (tab: Tab): Destination | undefined =>
  DESTINATION_NAMES.find((name) => (DESTINATIONS[name] as readonly Tab[]).includes(tab));

export const needsComparison = (tab: Tab): boolean => tab === 'Change log' || tab === 'Script changes';

/** Whether it needs more room than a list does. Beside such a tab the map fits only on a wide screen. */
export const isBroad = (tab: Tab): boolean => destinationOf(tab) === 'Inside' || needsComparison(tab);
