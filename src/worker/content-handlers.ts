import { Stack } from '../archive/stack.ts';
import { ArtFiles } from '../assets/art-files.ts';
import { prepareModel } from '../assets/prepare-model.ts';
import { listFiles, listImports } from '../contents/files.ts';
import { ObjectBook } from '../contents/objects.ts';
import { hexPreview, previewOf } from '../contents/preview.ts';
import { MAX_NON_MAP_BYTES, readNonMapFile } from '../contents/non-map-files.ts';
import { viewScript } from '../contents/script-view.ts';
import { readSettings } from '../contents/settings.ts';
import { linesOf, readEditorWording, type EditorWording } from '../contents/trigger-wording.ts';
import { readMapTriggers, type MapTriggers } from '../contents/triggers.ts';
import type { Model } from '../formats/model/types.ts';
import { messageOf } from '../formats/reader.ts';
import { Members } from '../map/members.ts';
import { folderFiles } from './blob-source.ts';
import type { ContentMessages, Owner, ShownModel } from './content-messages.ts';
import { held } from './held.ts';

const readers = new Map<Owner, Members>();
let book: ObjectBook | undefined;
let triggers: MapTriggers;
let editor: EditorWording | undefined;

function membersOf(owner: Owner = 'map'): Members {
  const { archives, options } = held.session;
  const members =
    readers.get(owner) ?? new Members(archives[owner]!, owner === 'map' ? 'war3map' : 'war3campaign', options);
  readers.set(owner, members);
  return members;
}

const objectBook = (): ObjectBook => (book ??= new ObjectBook(held.session.map.objectData));

function show(model: Model): ShownModel {
  const files = new ArtFiles(
    held.art?.files.stack ?? new Stack(held.session.stack.map((store) => ({ store, origin: 'map' }))),
  );
  const prepared = prepareModel(model, [], files.resolver({ textureId: 0, texture: '', colour: [150, 140, 125] }));
  const texturePaths = model.textures.map(({ path, replaceableId }) => path || `Replaceable ${replaceableId}`);
  return {
    prepared,
    textures: files.takeTextures(),
    version: model.version,
    sequences: model.sequences.map(({ name }) => name),
    texturePaths,
  };
}

export const contentHandlers: ContentMessages = {
  files: (owner) => listFiles(membersOf(owner)),

  preview(owner, name, asBytes) {
    const preview = previewOf(membersOf(owner), name, asBytes);
    try {
      return preview.view === 'model' ? { view: 'model', model: show(preview.model) } : preview;
    } catch (error) {
      return hexPreview(membersOf(owner).archive.read(name)!, `This model cannot be shown: ${messageOf(error)}`);
    }
  },

  // A copy, because the bytes of a loose or stored file are a view of something much larger.
  fileBytes: (owner, name) => new Uint8Array(membersOf(owner).archive.read(name)!),

  script: () => viewScript(membersOf(), held.session.map.info?.scriptLanguage ?? 'jass'),

  triggers() {
    const game = held.art?.game;
    triggers = readMapTriggers(membersOf(), game);
    editor = game && readEditorWording(game);
    void held.art?.flush();
    return { ...triggers, triggers: triggers.triggers.map(({ functions, text, ...trigger }) => trigger) };
  },

  trigger(index) {
    const { functions, text = '' } = triggers.triggers[index];
    return { lines: linesOf(functions, { editor, nameOf: objectBook().nameOf }), text };
  },

  objectEntries: () => objectBook().entries,
  objectChanges: (index) => objectBook().changesOf(index),
  searchObjects: (query) => objectBook().search(query),
  strings: () => Object.entries(held.session.map.strings),
  imports: () => listImports(membersOf()),
  settings: () => readSettings(membersOf()),

  openRelative(file) {
    const [{ path, source }] = folderFiles([file]);
    const relative = source.size > MAX_NON_MAP_BYTES ? undefined : readNonMapFile(path, source.read(0, source.size));
    if (!relative) return null;
    const { objectData, ...rest } = relative;
    book = objectData && new ObjectBook(objectData);
    return { ...rest, hasObjects: book !== undefined };
  },
};
