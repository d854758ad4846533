import { problemOf } from '../errors.ts';
import { Stack } from '../archive/stack.ts';
import { ArtFiles } from '../assets/art-files.ts';
import { prepareModel, standPose, texturesOf } from '../assets/prepare-model.ts';
import { decodeTexture } from '../assets/texture-files.ts';
import { listFiles, listImports } from '../contents/files.ts';

import { hexPreview, previewOf } from '../contents/preview.ts';
import { viewScript } from '../contents/script-view.ts';
import { readSettings } from '../contents/settings.ts';
import { linesOf, readEditorWording, type EditorWording } from '../contents/trigger-wording.ts';
import { readMapTriggers, type MapTriggers } from '../contents/triggers.ts';
import type { Model } from '../formats/model/types.ts';
import type { Members } from '../map/members.ts';
import type { ContentMessages, Owner, ShownModel } from './content-messages.ts';
import type { LoadedMap } from './loaded-map.ts';

const PREVIEW_TEXTURE_SIDE = 512;

function showModel({ art, stack }: LoadedMap, model: Model): ShownModel {
  const files = new ArtFiles(art?.files.stack ?? new Stack(stack.map((store) => ({ store, origin: 'map' }))));
  const prepared = prepareModel(
    model,
    standPose(model),
    files.resolver({ textureId: 0, texture: '', colour: [150, 140, 125] }),
  );
  const texturePaths = model.textures.map(({ path, replaceableId }) => path || `Replaceable ${replaceableId}`);
  return {
    prepared,
    textures: texturesOf(prepared).map((key) => decodeTexture(files.textureFile(key), PREVIEW_TEXTURE_SIDE)),
    version: model.version,
    sequences: model.sequences.map(({ name }) => name),
    texturePaths,
  };
}

export function contentHandlers(loaded: LoadedMap): ContentMessages {
  const members: Partial<Record<Owner, Members>> = {};
  const membersOf = (owner: Owner = 'map'): Members => (members[owner] ??= loaded.members(owner));

  let triggers: MapTriggers;
  let editor: EditorWording | undefined;

  return {
    files: (owner) => listFiles(membersOf(owner)),

    preview(owner, name, asBytes) {
      const preview = previewOf(membersOf(owner), name, asBytes);
      try {
        return preview.view === 'model' ? { view: 'model', model: showModel(loaded, preview.model) } : preview;
      } catch (error) {
        return hexPreview(membersOf(owner).archive.read(name)!, `This model cannot be shown: ${problemOf(error)}`);
      }
    },

    // A copy, because the bytes of a loose or stored file are a view of something much larger.
    fileBytes: (owner, name) => new Uint8Array(membersOf(owner).archive.read(name)!),

    script: () => viewScript(membersOf(), loaded.map.info?.scriptLanguage ?? 'jass'),

    triggers() {
      const game = loaded.art?.game;
      triggers = readMapTriggers(membersOf(), game);
      editor = game && readEditorWording(game);
      void loaded.art?.keep();
      return { ...triggers, triggers: triggers.triggers.map(({ functions, text, ...trigger }) => trigger) };
    },

    async trigger(index) {
      const db = await loaded.database();
      const { functions, text = '' } = triggers.triggers[index];
      return { lines: linesOf(functions, { editor, nameOf: (id) => db.get(id)?.name }), text };
    },

    strings: () => Object.entries(loaded.map.strings),
    imports: () => listImports(membersOf()),
    settings: () => readSettings(membersOf()),
  };
}
