export function quantile(numbers, fraction) {
  return numbers.toSorted((a, b) => a - b)[
    Math.min(numbers.length - 1, Math.floor(fraction * numbers.length))
  ];
}

export const median = (numbers) => quantile(numbers, 0.5);
