import type { JSX, ReactNode } from 'react';
import {
  Bar,
  CartesianGrid,
  ComposedChart,
  Line,
  ReferenceLine,
  ResponsiveContainer,
  Symbols,
  Tooltip,
  XAxis,
  YAxis,
  type DotItemDotProps,
} from 'recharts';
import { formatNumber } from '../../wording/numbers';
import { AXIS, countingAxis, roundTicks, scaled, spanning, tickText, widthFor } from './axes';
import { Legend, REFERENCE_LINE, referenceKey } from './Legend';

export interface Series {
  key: string;
  name: string;
  colour: string;
  shape: 'circle' | 'diamond' | 'bar';
  dashed?: boolean;
  axis?: 'right';
}

interface Props {
  /** The key, and the name, of the whole numbers from 1 along the bottom. */
  x: string;
  points: object[];
  /** The axes are scaled to these, so that they stand still while `points` grows. */
  extent: object[];
  /** The same series from before a change, drawn as a faint trace. */
  earlier?: object[];
  series: Series[];
  reference?: { name: string; value: number };
  empty: string;
  /** What a click on a point does. */
  hint?: string;
  /** `key` is the series, if one of its points was picked. */
  onPick?(x: number, key?: string): void;
}

type Row = Record<string, number | undefined>;

const MOST_DOTS = 40;

export function Plot({
  x,
  points,
  extent: own,
  earlier = [],
  series,
  reference,
  empty,
  hint,
  onPick,
}: Props): JSX.Element {
  if (points.length === 0) return <p className="placeholder">{empty}</p>;
  const extent = [...own, ...earlier];
  const last = Math.max(...extent.map((row) => (row as Row)[x] as number));
  const yAxis = (side: Series['axis']): ReactNode => {
    const shown = series.filter(({ axis }) => axis === side);
    if (shown.length === 0) return null;
    const values = shown.flatMap(({ key }) => extent.flatMap((row) => (row as Row)[key] ?? []));
    const ticks = roundTicks(
      reference && !side ? [...values, reference.value] : values,
      3,
      values.every(Number.isInteger),
    );
    return (
      <YAxis
        yAxisId={side ?? 0}
        orientation={side}
        {...spanning(ticks)}
        width={widthFor(ticks.map(tickText))}
        interval={0}
        tickFormatter={tickText}
        {...AXIS}
      />
    );
  };

  return (
    <>
      <div className="plot" data-clickable={Boolean(onPick)}>
        <ResponsiveContainer initialDimension={{ width: 300, height: 100 }}>
          <ComposedChart
            data={points}
            margin={{ top: scaled(8), right: 8, bottom: 0, left: 0 }}
            accessibilityLayer={false}
            onClick={({ activeLabel }) => activeLabel !== undefined && onPick?.(Number(activeLabel))}
          >
            <CartesianGrid vertical={false} stroke="var(--line)" />
            <XAxis dataKey={x} type="number" {...countingAxis(last)} height={scaled(20)} {...AXIS} />
            {yAxis(undefined)}
            {yAxis('right')}
            <Tooltip
              isAnimationActive={false}
              cursor={{ stroke: 'var(--link)' }}
              content={({ payload, label }) => (
                <div className="plot-tip small">
                  <b>
                    {x} {label}
                  </b>
                  {payload.map(({ name, value }) => (
                    <p key={name}>
                      {name}: {formatNumber(Number(value))}
                    </p>
                  ))}
                  {hint && <p className="muted">{hint}</p>}
                </div>
              )}
            />
            {reference && <ReferenceLine y={reference.value} {...REFERENCE_LINE} />}
            {earlier.length > 0 &&
              series.map(({ key, colour }) =>
                earlier.slice(1).map((row, index) => {
                  const segment = [earlier[index] as Row, row as Row].map((end) => ({
                    x: end[x],
                    y: end[key],
                  }));
                  return (
                    <ReferenceLine
                      key={key + index}
                      className="plot-trace"
                      segment={[segment[0], segment[1]]}
                      stroke={colour}
                      strokeOpacity={0.3}
                      strokeWidth={2}
                    />
                  );
                }),
              )}
            {series.map((one) =>
              seriesElement(one, last <= MOST_DOTS, (row) => onPick?.(row[x] as number, one.key)),
            )}
          </ComposedChart>
        </ResponsiveContainer>
      </div>
      <Legend
        keys={[
          ...series,
          ...(earlier.length > 0 ? [{ name: 'before', colour: 'var(--link)', shape: 'line' as const }] : []),
          ...(reference ? [referenceKey(reference)] : []),
        ]}
      />
    </>
  );
}

function seriesElement(
  { key, name, colour, shape, dashed, axis }: Series,
  dots: boolean,
  onPick: (row: Row) => void,
): JSX.Element {
  const shared = { dataKey: key, name, yAxisId: axis ?? 0, isAnimationActive: false };
  if (shape === 'bar')
    return (
      <Bar
        key={key}
        {...shared}
        fill={colour}
        fillOpacity={0.45}
        minPointSize={(value) => (value ? 2 : 0)}
        maxBarSize={18}
      />
    );
  // A tap has no hover before it, so a point also answers for itself.
  const dot = ({ cx, cy, index, payload, value }: DotItemDotProps): ReactNode =>
    value === undefined || value === null ? null : (
      <g
        key={index}
        className="plot-point"
        onClick={(event) => {
          event.stopPropagation();
          onPick(payload as Row);
        }}
      >
        <circle cx={cx} cy={cy} r={12} fill="transparent" />
        <Symbols cx={cx} cy={cy} type={shape === 'diamond' ? 'diamond' : 'circle'} size={56} fill={colour} />
      </g>
    );
  return (
    <Line
      key={key}
      {...shared}
      stroke={colour}
      strokeWidth={2}
      strokeDasharray={dashed ? '5 3' : undefined}
      dot={dots && dot}
      activeDot={false}
    />
  );
}
