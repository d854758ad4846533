import type { ObjectType, TypeKind } from './object-type.ts';
import { stockModelUsers, stockType, type ModelUser } from './objects.ts';

const modelKey = (model: string): string =>
  model
    .toLowerCase()
    .replaceAll('/', '\\')
    .replace(/\.md[lx]$/, '');

function indexByModel(): Map<string, ModelUser[]> {
  const index = new Map<string, ModelUser[]>();
  for (const user of stockModelUsers()) {
    const key = modelKey(user.model);
    const users = index.get(key);
    if (users) users.push(user);
    else if (key) index.set(key, [user]);
  }
  return index;
}

/** Apart from objects.ts, so that code which only reads maps does not build it. */
const USERS_BY_MODEL: ReadonlyMap<string, readonly ModelUser[]> = indexByModel();

/** A stock type that has this model, of the given kind if there is one. A variation's number may end the path. */
export function stockTypeWithModel(model: string, preferred: TypeKind): ObjectType | undefined {
  const key = modelKey(model);
  const users = USERS_BY_MODEL.get(key) ?? USERS_BY_MODEL.get(key.replace(/\d$/, ''));
  const user = users?.find(({ kind }) => kind === preferred) ?? users?.[0];
  return user && stockType(user.kind, user.id);
}
