import type { Extension } from '@codemirror/state';
import { Decoration, EditorView, keymap, MatchDecorator, ViewPlugin, type ViewUpdate } from '@codemirror/view';

const LINK = Decoration.mark({ class: 'cm-place', attributes: { title: 'Show on the map' } });
const THEME = EditorView.theme({
  '.cm-place, .cm-place *': { color: 'var(--accent)', textDecoration: 'underline', cursor: 'pointer' },
});

/** Makes the names that stand for something on the map into links, for a click or for Enter. */
export function placeLinks<Place>(places: ReadonlyMap<string, Place>, onChoose: (place: Place) => void): Extension {
  const names = new MatchDecorator({ regexp: /\w+/g, decoration: ([name]) => (places.has(name) ? LINK : null) });
  const follow = (view: EditorView): boolean => {
    const { main } = view.state.selection;
    const word = main.empty && view.state.wordAt(main.head);
    const place = word && places.get(view.state.sliceDoc(word.from, word.to));
    if (place) onChoose(place);
    return Boolean(place);
  };
  const marks = ViewPlugin.define(
    (view) => ({
      decorations: names.createDeco(view),
      update(update: ViewUpdate) {
        this.decorations = names.updateDeco(update, this.decorations);
      },
    }),
    {
      decorations: (plugin) => plugin.decorations,
      eventHandlers: { click: ({ target }, view) => Boolean((target as Element).closest('.cm-place')) && follow(view) },
    },
  );
  return [marks, THEME, keymap.of([{ key: 'Enter', run: follow }])];
}
