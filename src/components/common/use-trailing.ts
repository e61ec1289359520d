import { useEffect, useEffectEvent, useState } from 'react';

/** `value` as it was up to `delay` milliseconds ago, for what is slow to draw and must not hold up the rest. */
export function useTrailing<Value>(value: Value, delay: number): Value {
  const [trailing, setTrailing] = useState(value);
  const catchUp = useEffectEvent(() => setTrailing(value));
  const behind = trailing !== value;
  useEffect(() => {
    if (!behind) return undefined;
    const timer = setInterval(catchUp, delay);
    return () => clearInterval(timer);
  }, [behind, delay]);
  return trailing;
}
