import { afterEach, expect, test, vi } from 'vitest';
import { Overstayed, runPool } from './pool';

afterEach(() => vi.useRealTimers());

/** Jobs are named for what they do. */
function poolOf(jobs, { workers = 2, onResult = () => {} } = {}) {
  const seen = { results: [], failures: [], ends: 0, busiest: 0 };
  const cancelling = new AbortController();
  let busy = 0;
  const done = runPool({
    jobs,
    workers,
    patienceSeconds: 5,
    signal: cancelling.signal,
    hire: () => ({
      async run(job) {
        seen.busiest = Math.max(seen.busiest, ++busy);
        await (job === 'hangs' ? new Promise(() => {}) : null);
        busy--;
        if (job === 'throws') throw new Error('on purpose');
        return job;
      },
      end: () => seen.ends++,
    }),
    onResult: (_, result) => onResult(seen.results.push(result), cancelling),
    onFailure: (job, error) => seen.failures.push([job, error]),
  });
  return { seen, done };
}

test('a job that fails or hangs stops no other, and costs its worker', async () => {
  vi.useFakeTimers();
  const { seen, done } = poolOf(['a', 'throws', 'hangs', 'b', 'c']);
  await vi.advanceTimersByTimeAsync(5000);
  await done;
  expect(seen.results).toEqual(['a', 'b', 'c']);
  expect(seen.failures).toEqual([
    ['throws', new Error('on purpose')],
    ['hangs', expect.any(Overstayed)],
  ]);
  expect(seen).toMatchObject({ busiest: 2, ends: 4 });
});

test('cancelling keeps what is done, and ends a job under way without a report', async () => {
  const { seen, done } = poolOf(['hangs', 'a', 'b', 'c'], {
    onResult: (count, cancelling) => count === 2 && cancelling.abort(),
  });
  await done;
  expect(seen).toMatchObject({ results: ['a', 'b'], failures: [], ends: 2 });
});
