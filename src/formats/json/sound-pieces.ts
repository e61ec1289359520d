import { endOfString } from './prescan';

const PIECE = 2 ** 16;

/** A place to resume parsing: `opening + text.slice(start)` has the same first fault as the text. */
export interface Resumption {
  start: number;
  opening: string;
}

/**
 * Skips the sound part of malformed JSON, because the parser that explains faults is some ten times slower
 * than JSON.parse. The text is cut at commas, and each piece is tried inside the brackets that are open there.
 */
export function skipSoundPieces(text: string): Resumption {
  let sound: Resumption = { start: 0, opening: '' };
  const open: string[] = [];
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') at = endOfString(text, at);
    else if (character === '[' || character === '{') open.push(character);
    else if (character === ']' || character === '}') {
      if (open.length <= 1) break;
      open.pop();
    } else if (character === ',' && at - sound.start >= PIECE && open.length > 0) {
      // The item after the comma makes `[,` and `{,` fail, which the closing brackets alone would mend.
      const closing = open.map((bracket) => (bracket === '[' ? ',0]' : ',"":0}')).reverse();
      if (!parses(sound.opening + text.slice(sound.start, at) + closing.join(''))) break;
      sound = { start: at, opening: `${open.map((bracket) => (bracket === '[' ? '[' : '{"":')).join('')}""` };
    }
  }
  return sound;
}

function parses(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}
