import { useEffect, useRef, useState, type JSX, type ReactNode } from 'react';
import { formatCount } from '../../wording/numbers';
import { useRows } from './use-rows';
import './long-list.css';

interface Props {
  className: string;
  count: number;
  /** How many are shown until the user asks for all. */
  first: number;
  item(index: number): ReactNode;
  /** For items that change places, so that the focus goes with them. */
  keyOf?(index: number): string;
}

const MOST_UNSCROLLED = 60;

/** A list that grows with the problem. In full, a long one scrolls, and only the items in view are in the page. */
export function LongList({ className, count, first, item, keyOf = String }: Props): JSX.Element {
  const [all, setAll] = useState(false);
  if (all && count > MOST_UNSCROLLED) return <Scrolling {...{ className, count, item, keyOf }} />;
  const shown = all ? count : Math.min(count, first);
  return (
    <ul className={className}>
      {Array.from({ length: shown }, (_, index) => (
        <li key={keyOf(index)}>{item(index)}</li>
      ))}
      {shown < count && (
        <li className="show-all">
          <button type="button" className="text-button small" onClick={() => setAll(true)}>
            Show all {formatCount(count)}
          </button>
        </li>
      )}
    </ul>
  );
}

function Scrolling({ className, count, item, keyOf }: Required<Omit<Props, 'first'>>): JSX.Element {
  const scroller = useRef<HTMLDivElement>(null);
  const { shown, height, total } = useRows(scroller, count, 24);
  // The button that had the focus has just gone.
  useEffect(() => scroller.current?.focus(), []);
  return (
    <div ref={scroller} className="long-list" tabIndex={0}>
      <ul className={className} style={{ height: total, paddingTop: shown[0]?.start }}>
        {shown.map(({ index }) => (
          <li key={keyOf(index)} style={{ height }} aria-posinset={index + 1} aria-setsize={count}>
            {item(index)}
          </li>
        ))}
      </ul>
    </div>
  );
}
