import { groupsOf, type Table } from './table';

const SYMBOLS: Record<string, string> = {
  '\\': '\\textbackslash{}',
  '~': '\\textasciitilde{}',
  '^': '\\textasciicircum{}',
  // After a row's \\ these would be read as its arguments.
  '[': '{[}',
  '*': '{*}',
  '<': '$<$',
  '>': '$>$',
  '|': '$|$',
  '±': '$\\pm$',
  '×': '$\\times$',
  '÷': '$\\div$',
  '−': '$-$',
  '→': '$\\to$',
  '≤': '$\\le$',
  '≥': '$\\ge$',
  '∞': '$\\infty$',
  δ: '$\\delta$',
  '′': "$'$",
  '–': '--',
  '’': "'",
  '…': '\\ldots{}',
};

function escaped(text: string): string {
  return [...text.replace(/[\s\p{Cc}]+/gu, ' ')]
    .map((letter) => SYMBOLS[letter] ?? ('&%$#_{}'.includes(letter) ? `\\${letter}` : letter))
    .join('');
}

/** A `table` environment that needs no package. */
export function tableAsLatex<Row>({ title, note, columns, rows }: Table<Row>): string {
  const line = (cells: string[]): string => `    ${cells.join(' & ')} \\\\`;
  const groups = groupsOf(columns).map(({ group, span }) => `\\multicolumn{${span}}{c}{${escaped(group)}}`);
  return [
    '\\begin{table}',
    '  \\centering\\small',
    `  \\caption{${escaped(note ? `${title}. ${note}` : title)}}`,
    `  \\begin{tabular}{${columns.map(({ numeric }) => (numeric ? 'r' : 'l')).join('')}}`,
    '    \\hline',
    ...(groups.length > 0 ? [line(groups)] : []),
    line(columns.map(({ label }) => escaped(label))),
    '    \\hline',
    ...rows.map((row) => line(columns.map(({ text }) => escaped(text(row))))),
    '    \\hline',
    '  \\end{tabular}',
    '\\end{table}',
    '',
  ].join('\n');
}
