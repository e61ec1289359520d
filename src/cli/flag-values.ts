import { InvalidArgumentError } from 'commander';

interface Range {
  min: number;
  max: number;
}

export function wholeNumber({ min, max }: Range): (text: string) => number {
  return (text) => {
    const number = Number(text);
    if (/^\d+$/.test(text) && number >= min && number <= max) return number;
    throw new InvalidArgumentError(`It must be a whole number from ${min} to ${max}.`);
  };
}

/** Has no upper bound, so that the command can name the limit that a large count passes. */
export function count(least: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number, ${least} or more.`);
  };
}

/** Commander turns a parsed null into text, so `unlimited` is ∞ here. */
export function wholeNumberOrUnlimited({ min, max }: Range): (text: string) => number {
  return (text) => {
    if (text === 'unlimited') return Infinity;
    if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from ${min} to ${max}, or unlimited.`);
  };
}

export function numberWithin({ min, max }: Range): (text: string) => number {
  return (text) => {
    const number = Number(text);
    if (text.trim() !== '' && number >= min && number <= max) return number;
    throw new InvalidArgumentError(`It must be a number from ${min} to ${max}.`);
  };
}

export function seconds(text: string): number {
  const number = Number(text);
  if (Number.isFinite(number) && number > 0) return number;
  throw new InvalidArgumentError('It must be a number of seconds above 0.');
}
