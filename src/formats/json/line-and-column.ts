/** For example `line 3, column 14`, both counted from 1. Lines end in LF, CRLF or CR. */
export function lineAndColumn(text: string, offset: number): string {
  const { line, column } = locate(text, offset);
  return `line ${line}, column ${column}`;
}

export function locate(text: string, offset: number): { line: number; column: number } {
  let line = 1;
  let lineStart = 0;
  for (let at = 0; at < offset; at++) {
    if (text[at] !== '\n' && (text[at] !== '\r' || text[at + 1] === '\n')) continue;
    line++;
    lineStart = at + 1;
  }
  return { line, column: offset - lineStart + 1 };
}
