import { useState, type JSX } from 'react';
import { formatCount } from '../../wording/numbers';

/** Shows a long list a page at a time. `more` is the button for the next page, or null. */
export function useLimit(total: number, page: number): { limit: number; more: JSX.Element | null } {
  const [limit, setLimit] = useState(page);
  const more = (
    <button type="button" className="text-button small" onClick={() => setLimit(limit + Math.max(page, 200))}>
      Show more ({formatCount(total - limit)} left)
    </button>
  );
  return { limit, more: total > limit ? more : null };
}
