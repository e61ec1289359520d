import { useVirtualizer, type VirtualItem } from '@tanstack/react-virtual';
import { useCallback, type RefObject } from 'react';
import { useTouch } from './use-media';

interface Rows {
  /** Those in view, and a few on either side. */
  shown: VirtualItem[];
  /** Of one row, and of them all. */
  height: number;
  total: number;
  scrollTo(index: number): void;
}

const TOUCH_HEIGHT = 44;

/** Rows of one height in a scroller, which are higher on a touch screen. */
export function useRows(
  scroller: RefObject<HTMLElement | null>,
  count: number,
  usualHeight: number,
  overscan = 8,
): Rows {
  const height = useTouch() ? TOUCH_HEIGHT : usualHeight;
  // eslint-disable-next-line react-hooks/incompatible-library -- its callers are not memoised
  const rows = useVirtualizer({
    count,
    overscan,
    getScrollElement: () => scroller.current,
    estimateSize: () => height,
    // New keys have the rows placed again.
    getItemKey: useCallback((index: number) => `${height} ${index}`, [height]),
  });
  return { shown: rows.getVirtualItems(), height, total: rows.getTotalSize(), scrollTo: rows.scrollToIndex };
}
