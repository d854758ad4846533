import { skipText, type Language } from './lexer.ts';

export interface ScriptFunction {
  name: string;
  /** Where the definition starts in the source. */
  start: number;
  /** Where its parameter list starts. */
  parametersAt: number;
}

const DEFINITIONS: Record<Language, RegExp> = {
  // After a plain string or id, the pattern itself runs on to the next thing that needs a look.
  jass: /(?:"[^"\\]*"|'[^'\\]*')(?:[^"'/f]+|f(?!unction)|"[^"\\]*"|'[^'\\]*'){0,200}|["']|\/\/|\bfunction[ \t]+(\w+)[ \t]+takes\b/g,
  lua: /["']|--|\[=*\[|\bfunction[ \t]+([\w.:]+)[ \t]*\(|(?<![\w.])([\w.]+)[ \t]*=[ \t]*function[ \t]*\(/g,
};

/** Every named function, in source order. Lookalikes inside strings and comments are passed over. */
export function findFunctions(source: string, language: Language): ScriptFunction[] {
  const functions: ScriptFunction[] = [];
  const pattern = new RegExp(DEFINITIONS[language]);
  for (let match = pattern.exec(source); match; match = pattern.exec(source)) {
    const name: string | undefined = match[1] ?? match[2];
    if (name) functions.push({ name, start: match.index, parametersAt: pattern.lastIndex });
    else pattern.lastIndex = Math.max(pattern.lastIndex, skipText(source, match.index, language));
  }
  return functions;
}
