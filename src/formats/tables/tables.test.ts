import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { tableAsCsv } from './table-csv';
import { tableAsLatex } from './table-latex';

const tableOf = (names) => ({
  title: '50% & more',
  columns: [
    { label: names[0], text: (name) => name },
    {
      label: 'δ′',
      group: 'Ours',
      numeric: true,
      text: () => '−1.23 ± 0.1',
      value: () => -1.23456,
      details: { n: () => 4 },
    },
  ],
  rows: names,
});

test('CSV has unrounded numbers, and no cell that a spreadsheet would run', () => {
  const text = tableAsCsv(tableOf(['=1+1', 'a,"b"\nc', ' @x', 'a;=1']));
  expect(text[0]).toBe('\uFEFF');
  expect(Papa.parse(text.trimEnd(), { delimiter: ',' }).data).toEqual([
    ["'=1+1", 'Ours: δ′', 'Ours: δ′, n'],
    ...["'=1+1", 'a,"b"\nc', "' @x", "a;'=1"].map((name) => [name, '-1.23456', '4']),
  ]);
});

test('LaTeX keeps names as text', () => {
  const lines = tableAsLatex(tableOf(['\\input{x}', '[a]_1 #2\n$~^']))
    .split('\n')
    .map((line) => line.trim());
  expect(lines).toEqual([
    '\\begin{table}',
    '\\centering\\small',
    '\\caption{50\\% \\& more}',
    '\\begin{tabular}{lr}',
    '\\hline',
    '\\multicolumn{1}{c}{} & \\multicolumn{1}{c}{Ours} \\\\',
    "\\textbackslash{}input\\{x\\} & $\\delta$$'$ \\\\",
    '\\hline',
    '\\textbackslash{}input\\{x\\} & $-$1.23 $\\pm$ 0.1 \\\\',
    '{[}a]\\_1 \\#2 \\$\\textasciitilde{}\\textasciicircum{} & $-$1.23 $\\pm$ 0.1 \\\\',
    '\\hline',
    '\\end{tabular}',
    '\\end{table}',
    '',
  ]);
});
