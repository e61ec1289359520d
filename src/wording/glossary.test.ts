import { expect, test } from 'vitest';
import { findTerms } from './glossary';

const termsIn = (text) => findTerms(text).flatMap(({ definition }) => definition?.term ?? []);

test('finds the longest term, whole words only, and each once', () => {
  const text = 'The maximum regret δ′ of a planet’s plan passes δ, so ICG-Max-Sum changes the plan.';
  expect(termsIn(text)).toEqual(['Maximum regret', 'δ′', 'Plan (x)', 'δ']);
  expect(
    findTerms(text)
      .map((phrase) => phrase.text)
      .join(''),
  ).toBe(text);
});
