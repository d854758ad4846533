import { cardOf } from '../objects/card.ts';
import type { ObjectDatabase } from '../objects/database.ts';
import { TypeList } from '../objects/type-list.ts';
import type { ObjectMessages } from './content-messages.ts';

export function objectHandlers(database: () => Promise<ObjectDatabase>): ObjectMessages {
  const lists = new WeakMap<ObjectDatabase, TypeList>();
  return {
    async findTypes(query, withStock) {
      const db = await database();
      if (!lists.has(db)) lists.set(db, new TypeList(db));
      return lists.get(db)!.find(query, withStock);
    },

    async typeCard({ id, kind }) {
      const db = await database();
      const type = db.get(id, kind);
      return type ? cardOf(db, type) : null;
    },
  };
}
