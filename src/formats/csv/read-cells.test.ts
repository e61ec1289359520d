import { expect, test } from 'vitest';
import { readCells } from './read-cells';

test.each([
  ['1\t2\r\n\t4\r\n', '1|2/|4'],
  ['1,5\n\n2,5', '1,5//2,5'],
  ['1,5; 2', '1,5|2'],
  ['"a\tb"\t2', 'a\tb|2'],
  ['"a\t2', '"a|2'],
])('%j', (text, cells) => {
  expect(readCells(text)).toEqual(cells.split('/').map((row) => row.split('|')));
});
