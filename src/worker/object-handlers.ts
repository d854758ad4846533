import type { ObjectBook } from '../contents/objects.ts';
import type { ObjectMessages } from './content-messages.ts';

export const objectHandlers = (book: () => ObjectBook): ObjectMessages => ({
  objectEntries: () => book().entries,
  objectChanges: (index) => book().changesOf(index),
  searchObjects: (query) => book().search(query),
});
