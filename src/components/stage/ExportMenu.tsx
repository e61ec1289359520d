import { ImageDown } from 'lucide-react';
import { DropdownMenu } from 'radix-ui';
import type { JSX } from 'react';
import { notifyFailure } from '../../store/notices';
import { IconButton } from '../common/IconButton';
import type { GraphView } from './graph-view';

export function ExportMenu({
  view,
  title,
}: {
  view: GraphView | null;
  title: string | undefined;
}): JSX.Element {
  const save = async (format: 'svg' | 'png'): Promise<void> => {
    try {
      if (view) await (await import('./export-graph')).exportGraph(view, format, title);
    } catch (error) {
      notifyFailure('The picture could not be made', error);
    }
  };
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild>
        <IconButton icon={ImageDown} label="Download the graph" className="export-graph" />
      </DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content className="popover" side="top" align="end" sideOffset={4} collisionPadding={8}>
          {(['png', 'svg'] as const).map((format) => (
            <DropdownMenu.Item key={format} className="menu-item" onSelect={() => void save(format)}>
              As {format.toUpperCase()}
            </DropdownMenu.Item>
          ))}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}
