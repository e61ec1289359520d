import { ImageDown } from 'lucide-react';
import { useRef, type JSX } from 'react';
import { DownloadMenu, PICTURE_FORMATS } from '../common/DownloadMenu';
import { exportChart } from './export-chart';

/** Downloads the chart of the panel in which it stands. */
export function ChartDownload({ title, disabled }: { title: string; disabled: boolean }): JSX.Element {
  const place = useRef<HTMLDivElement>(null);
  return (
    <div ref={place} className="chart-download">
      <DownloadMenu
        icon={ImageDown}
        label="Download the chart"
        disabled={disabled}
        formats={PICTURE_FORMATS}
        onPick={(format) => exportChart(place.current?.closest('.panel') as Element, format, title)}
      />
    </div>
  );
}
