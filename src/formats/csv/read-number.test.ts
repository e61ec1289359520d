import { expect, test } from 'vitest';
import { readTypedNumber } from './read-number';

test.each(
  Object.entries({
    ' 12 ': 12,
    '1.234': 1.234,
    '0,125': 0.125,
    '−2,5': -2.5,
    '.5': 0.5,
    '5.': 5,
    '-0': 0,
    '+1e-3': 0.001,
    '1,234.5': 1234.5,
    '1.234,5': 1234.5,
    '1\u202f234': 1234,
    '1’234’567': 1234567,
  }),
)('reads %j', (text, number) => {
  expect(readTypedNumber(text)).toBe(number);
});

test.each(['', '-', '.', 'e3', '1,234', '1,2,3', '1 2', '0x10', 'Infinity', '2e290', '5%'])(
  'refuses %j',
  (text) => {
    expect(readTypedNumber(text)).toBeNull();
  },
);
