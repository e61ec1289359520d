import { expect, test } from 'vitest';
import { compileFunction } from './function';
import { Meter, PythonError } from './values';

const valueOf = (source: string) => compileFunction(source).call([], new Meter());

// A bigint is Python's int, and a number its float.
test.each([
  ['round(2.5), round(3.5), round(-2.5), round(0.5), round(2.51)', [2n, 4n, -2n, 0n, 3n]],
  ['round(2.675, 2), round(0.125, 2), round(25, -1), round(1.5, 0)', [2.67, 0.12, 20n, 2]],
  ['1 + 2 ^ 3 * 2, -5 ^ 3, 6 & 3 | 8, 1 << 40, -9 >> 1, ~4', [5n, -8n, 10n, 2n ** 40n, -5n, -5n]],
  ['--0.2, -2 ** 2, 2 ** -1, 2 ** 3 ** 2, 7 / 2, 4 / 2', [0.2, -4n, 0.5, 512n, 3.5, 2]],
  ['-7 // 2, -7 % 3, 7 % -3, 1 // 0.1, -7.5 % 2', [-4n, 2n, -2n, 9, 0.5]],
  ['0.1 + 0.2 == 0.3, 0.1 + 0.2 + 0.3 == 0.3 + 0.2 + 0.1, 1 == 1.0 == True', [false, false, true]],
  ['2 ** 53 + 1 == 2.0 ** 53, 1 == "1", [1, 2] == (1, 2), (1, 2) < (1, 3)', [false, false, false, true]],
  ['3 > 2 > 1, (3 > 2) > 1, 1 < 2 != 2', [true, false, false]],
  ['not 1 or 2, not 0 and 0, 1 and not 1 == 2 and 7, 0 or "" or None', [2n, 0n, 7n, null]],
  ['1 if True else 1 / 0, 0 and 1 / 0, 1 if 0 else 2 if 0 else 3', [1n, 0n, 3n]],
  ['2 in [1, 2], 3 not in {3.0}, "b" in "abc", None is None, 0 is not None', [true, false, true, true, true]],
  ['1., 1.e2, .5, 1_000, 0x1F, "1." + \'\\x41\'', [1, 100, 0.5, 1000n, 31n, '1.A']],
  ['min(3, 1.5), max([1, 4]), sum([True, 2], 1), len({1, 1.0, 2}), abs(-3)', [1.5, 4n, 4n, 2n, 3n]],
  [
    'int(-2.9), int("12"), float("-inf"), str(2.0), str(1e-5), str(True)',
    [-2n, 12n, -Infinity, '2.0', '1e-05', 'True'],
  ],
  ['{(0, 1): 5, "a": 6}[0, 1], {1: 2}.get(3, 4), [7, 8][-1], [1, 2, 1].count(1)', [5n, 4n, 8n, 2n]],
  ['sum(a * b for a, b in zip([1, 2], [3, 4]) if a > 1), all(n for n in range(3))', [8n, false]],
  ['import math\nreturn math.sqrt(9), math.floor(-0.5)', [3, -1n]],
  ['a = b = 1\nif a > 1:\n  b = 5\nelif a:\n  b += 2; a = 0\nelse:\n  pass\nreturn a, b;', [0n, 3n]],
  ['n = 7\nsquares = [n * n for n in range(3)]\nfor s in squares:\n  if s > 0: return n, s', [7n, 1n]],
])('%s', (source, items) => {
  expect(valueOf(source)).toEqual({ kind: 'tuple', items });
});

test('its parameters are the names that it reads and does not assign', () => {
  const { parameters, call } = compileFunction(
    'gap = abs(b - a)  # c\nreturn gap + sum(i for i in [a, max])',
  );
  expect(parameters).toEqual(['b', 'a', 'max']);
  expect(call([1n, 5n, 100n], new Meter())).toBe(109n);
});

test.each([
  ['__import__("os").system("ls")', 'the function "__import__(\\"os\\").system" is not supported'],
  ['eval("1")', 'the function "eval" is not supported'],
  ['(1).__class__', 'the attribute "(1).__class__"'],
  ['constructor(1)', 'the function "constructor"'],
  ['lambda: 1', 'lambda expression'],
  ['while True: pass\nreturn 1', 'while statement'],
  ['import os\nreturn 1', 'import statement "import os"'],
  ['f"{1}"', 'format string'],
  ['[1, 2][0:1]', 'slice'],
  ['max([1], key=abs)', 'keyword argument "key"'],
  ['2j', 'complex number'],
  ['1 +', 'not valid Python'],
  ['', 'one expression'],
  ['1 / 0', 'divides by zero'],
  ['1.5 ^ 2', '^ is not supported between float and int'],
  ['"a" < 1', 'ordering str and int'],
  ['(-8) ** 0.5', 'complex number'],
  ['if 0: a = 1\nreturn a', '"a" is read before'],
  ['9 ** 9 ** 9', 'limit of 1024 bits'],
  ['1 << 10 ** 12', 'limit of 1024 bits'],
  ['9.0 ** 9 ** 9', 'limit of a float'],
  ['a = 3\nfor i in range(99): a *= a\nreturn a', 'limit of 1024 bits'],
  ['sum(range(10 ** 12))', 'steps'],
  ['len("a" * 10 ** 10)', 'steps'],
  ['len([0] * 10 ** 10)', 'steps'],
  ['sum(1 for a in range(9999) for b in range(9999))', 'steps'],
  ['a = [1]\nfor i in range(50): a = [a, a]\nreturn a == a', 'steps'],
  ['a = [1]\nfor i in range(99999): a = [a]\nreturn a == a', '64 levels'],
  [`${'('.repeat(65)}1${')'.repeat(65)}`, '64 levels'],
  [`${'-'.repeat(20_000)}1`, /limit|valid/],
  [`${'1+'.repeat(20_000)}1`, 'limit of 500'],
])('case %# is refused by name', (source, cause) => {
  expect(() => valueOf(source)).toThrow(PythonError);
  expect(() => valueOf(source)).toThrow(cause);
});
