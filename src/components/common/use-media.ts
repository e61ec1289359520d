import { useCallback, useSyncExternalStore } from 'react';

export function useMedia(query: string): boolean {
  const subscribe = useCallback(
    (onChange: () => void) => {
      const media = matchMedia(query);
      media.addEventListener('change', onChange);
      return () => media.removeEventListener('change', onChange);
    },
    [query],
  );
  return useSyncExternalStore(subscribe, () => matchMedia(query).matches);
}

/** The same width as in the style sheets. */
export const useNarrow = (): boolean => useMedia('(max-width: 899px)');

/** Where controls are 44 px. */
export const useTouch = (): boolean => useMedia('(max-width: 899px), (pointer: coarse)');
