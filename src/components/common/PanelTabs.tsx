import { Tabs } from 'radix-ui';
import type { JSX, ReactNode } from 'react';

interface Props<Name extends string> {
  panels: { name: Name; tab: string; panel: ReactNode }[];
  shown: Name;
  onShow(name: Name): void;
}

/** A view's panels where there is room for only one. */
export function PanelTabs<Name extends string>({ panels, shown, onShow }: Props<Name>): JSX.Element {
  return (
    <Tabs.Root className="panel-tabs" value={shown} onValueChange={(name) => onShow(name as Name)}>
      <Tabs.List className="tabs" aria-label="Panels">
        {panels.map(({ name, tab }) => (
          <Tabs.Trigger key={name} value={name}>
            {tab}
          </Tabs.Trigger>
        ))}
      </Tabs.List>
      {panels.map(({ name, panel }) => (
        <Tabs.Content key={name} value={name} tabIndex={-1}>
          {panel}
        </Tabs.Content>
      ))}
    </Tabs.Root>
  );
}
