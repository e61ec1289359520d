import { expect, test } from 'vitest';
import { parseJson } from './parse-json';

test('refuses a repeated field, however it is spelt', () => {
  expect(() => parseJson('{"a": {"a": 1, "b": ":"},\n "b": [{"b": 1}], "\\u0061" : 2}')).toThrow(
    '"a" is given twice in one object, at line 1, column 2 and at line 2, column 19',
  );
  expect(parseJson('[{"a": {"a": "\\":"}}, {"a": 1, "__proto__": 2}]')).toHaveLength(2);
});

const LINES = 10_000;
const long = (last: string) => `{"rows": [\n${'{"a": "],", "b": [1, 2]},\n'.repeat(LINES)}${last}`;

test.each([
  [`cut off: it ends at line ${LINES + 2}, column 9`, long('{"a": [1')],
  [`line ${LINES + 2}, column 1: remove the comma`, long(']}')],
  [`line ${LINES + 2}, column 9: expected a comma`, long(`{"a": 1 2},${long('1]}')}]}`)],
  [`line ${LINES + 2}, column 4: there is more text`, long('1]}{}')],
  ['line 1, column 70002: expected a value', `[${' '.repeat(70_000)},1]`],
  ['line 1, column 70004: expected a value', `[1,${' '.repeat(70_000)},1]`],
])('finds the fault far into a file: %s', (message, text) => {
  expect(() => parseJson(text)).toThrow(message);
});
