import type { StreamParser } from '@codemirror/language';

const KEYWORDS = new Set(
  `and array call constant debug else elseif endfunction endglobals endif endloop exitwhen extends function globals if
  local loop native not or return returns set takes then type library endlibrary scope endscope struct endstruct method
  endmethod private public static requires initializer`.split(/\s+/),
);
const TYPES = new Set(
  `nothing boolean integer real string code handle agent unit item player group force location rect region trigger timer
  effect destructable widget boolexpr hashtable gamecache sound texttag lightning multiboard leaderboard dialog button
  quest camerasetup timerdialog weathereffect fogmodifier itempool unitpool image framehandle`.split(/\s+/),
);

/** JASS, and the commonest vJASS words, which custom text in triggers uses. */
export const jass: StreamParser<{ closer: RegExp | null }> = {
  name: 'jass',
  startState: () => ({ closer: null }),
  token(stream, state) {
    if (!state.closer) {
      if (stream.eatSpace()) return null;
      if (stream.match(/^\/\/.*/)) return 'comment';
      if (stream.match(/^(?:'[^']{1,4}'|(?:0x|\$)[\da-f]+|\d+\.?\d*|\.\d+)/i)) return 'number';
      if (stream.match(/^\w+/)) {
        const word = stream.current();
        if (KEYWORDS.has(word)) return 'keyword';
        if (/^(?:true|false|null)$/.test(word)) return 'atom';
        return TYPES.has(word)
          ? 'typeName'
          : stream.match(/^\s*(?:\(|takes\b)/, false)
            ? 'variableName.function'
            : null;
      }
      if (stream.match('/*')) state.closer = COMMENT_END;
      else if (stream.next() === '"') state.closer = STRING_END;
      else return null;
    }
    // Both may run over many lines.
    const style = state.closer === STRING_END ? 'string' : 'comment';
    if (stream.match(state.closer)) state.closer = null;
    else stream.skipToEnd();
    return style;
  },
};

const STRING_END = /^(?:[^"\\]|\\.)*"/;
const COMMENT_END = /^.*?\*\//;
