import { ChevronDown, FolderOpen, LoaderCircle, Moon, SlidersHorizontal, Sun } from 'lucide-react';
import { DropdownMenu, Popover } from 'radix-ui';
import { lazy, type JSX } from 'react';
import { EXAMPLES } from '../../lessons/examples';
import { areChanged, useDocument } from '../../store/document';
import { openExample, openFile, useOpening } from '../../store/opening';
import { toggleTheme, useView } from '../../store/view';
import { FileButton } from '../common/FileButton';
import { IconButton } from '../common/IconButton';
import { Late } from '../common/Late';

const SettingsForm = lazy(() => import('../settings/SettingsForm'));

export function Header(): JSX.Element {
  const dark = useView(({ theme }) => theme === 'dark');
  const changed = useDocument(({ settings }) => areChanged(settings));
  const opening = useOpening(({ name }) => name !== null);
  return (
    <header className="header">
      <h1>
        <img src="./icon.svg" alt="" width={22} height={22} />
        <span>Regret Lab</span>
      </h1>
      <ExamplesMenu />
      <span className="header-space" />
      <FileButton label="Open a problem" onFile={(file) => void openFile(file)}>
        {opening ? <LoaderCircle className="spinning" aria-hidden /> : <FolderOpen aria-hidden />}
        <span className="wide-only">Open</span>
      </FileButton>
      <Popover.Root>
        <Popover.Trigger
          className="button"
          aria-label="Settings"
          data-changed={changed}
          title={changed ? 'Some settings are not the defaults' : undefined}
        >
          <SlidersHorizontal aria-hidden />
          <span className="wide-only">Settings</span>
        </Popover.Trigger>
        <Popover.Portal>
          <Popover.Content
            className="popover settings"
            align="end"
            sideOffset={4}
            collisionPadding={8}
            aria-label="Settings"
          >
            <Late>
              <SettingsForm />
            </Late>
          </Popover.Content>
        </Popover.Portal>
      </Popover.Root>
      <IconButton
        icon={dark ? Sun : Moon}
        label={dark ? 'Light theme' : 'Dark theme'}
        onClick={toggleTheme}
      />
    </header>
  );
}

function ExamplesMenu(): JSX.Element {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger className="button">
        Examples <ChevronDown aria-hidden />
      </DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content className="popover" align="start" sideOffset={4} collisionPadding={8}>
          {EXAMPLES.map((example) => (
            <DropdownMenu.Item
              key={example.id}
              className="menu-item"
              onSelect={() => void openExample(example)}
            >
              <b>{example.title}</b>
              <span className="muted small">{example.description}</span>
            </DropdownMenu.Item>
          ))}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}
