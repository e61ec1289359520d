import Papa from 'papaparse';

/**
 * The trimmed cells of a pasted block, row by row. Tabs or else semicolons separate them. A comma never does,
 * because in a single column it is a decimal mark.
 */
export function readCells(text: string): string[][] {
  const block = text.replace(/\r\n?/g, '\n').replace(/\n$/, '');
  const delimiter = block.includes('\t') || !block.includes(';') ? '\t' : ';';
  const { data, errors } = Papa.parse<string[]>(block, { delimiter, newline: '\n' });
  // Some spreadsheets copy a cell that starts with a quote as it stands.
  const rows = errors.length > 0 ? block.split('\n').map((line) => line.split(delimiter)) : data;
  return rows.map((cells) => cells.map((cell) => cell.trim()));
}
