export const sumOf = (numbers: readonly number[]): number => numbers.reduce((sum, number) => sum + number, 0);

/** 0, 1, …, count − 1. */
export const upTo = (count: number): number[] => [...Array(count).keys()];
