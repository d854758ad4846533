import type { FileStore } from '../archive/archive.ts';
import type { ObjectScene, Surroundings } from '../scene-data/object-scene.ts';
import type { ArtSession } from './art-session.ts';
import type { Session } from './session.ts';

interface Held {
  session: Session;
  stage: Surroundings;
  objects: ObjectScene;
  art: ArtSession | undefined;
}

/** What the worker keeps between messages. The page asks in an order that fills each before it is used. */
export const held = {} as Held;

/** Where pathing textures are looked for. */
export const footprintFiles = (): FileStore[] => (held.art ? [held.art.files.stack] : held.session.stack);
