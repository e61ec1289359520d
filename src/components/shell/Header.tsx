import {
  BookOpen,
  CircleHelp,
  Download,
  Ellipsis,
  FolderOpen,
  History,
  LoaderCircle,
  Moon,
  Plus,
  Redo2,
  Share2,
  SlidersHorizontal,
  Sun,
  Undo2,
} from 'lucide-react';
import { DropdownMenu } from 'radix-ui';
import { lazy, type JSX } from 'react';
import { areTuned, redo, undo, useCanRedo, useCanUndo, useDocument } from '../../store/document';
import { showHelp } from '../../store/help';
import { useAutosave } from '../../store/keeping/autosave';
import { openFile, useOpening } from '../../store/opening';
import { toggleTheme, useView } from '../../store/view';
import { FileButton } from '../common/FileButton';
import { IconButton } from '../common/IconButton';
import { useNarrow } from '../common/use-media';
import { Command, ExampleItems, NewItems, SaveItems } from '../files/commands';
import { HeaderDialog, showDialog } from '../files/HeaderDialog';
import { HeaderMenu, HeaderPopover } from '../files/popups';
import { SaveStatus } from '../files/SaveStatus';
import { TeachItems } from '../teach/TeachItems';
import { ModeSwitch } from './ModeSwitch';

const SettingsForm = lazy(() => import('../settings/SettingsForm'));
const ShareForm = lazy(() => import('../files/ShareForm'));

export function Header(): JSX.Element {
  const wide = !useNarrow();
  const canUndo = useCanUndo();
  const canRedo = useCanRedo();
  const dark = useView(({ theme }) => theme === 'dark');
  const changed = useDocument(({ settings }) => areTuned(settings));
  const opening = useOpening(({ name }) => name !== null);
  const keeps = useAutosave(({ status }) => status !== 'off');
  const unsaved = useAutosave(({ status }) => status === 'failed');
  const theme = { icon: dark ? Sun : Moon, label: dark ? 'Light theme' : 'Dark theme' };
  return (
    <header className="header">
      <h1>
        <img src="./icon.svg" alt="" width={22} height={22} />
        <span>Regret Lab</span>
      </h1>
      {wide && (
        <HeaderMenu label="Examples" align="start">
          <ExampleItems />
        </HeaderMenu>
      )}
      <ModeSwitch />
      {wide && (
        <HeaderMenu label="Teach" align="start">
          <TeachItems />
        </HeaderMenu>
      )}
      <span className="header-space" />
      {wide && <SaveStatus />}
      <IconButton icon={Undo2} label="Undo" keys="Ctrl+Z" disabled={!canUndo} onClick={undo} />
      {wide && (
        <>
          <IconButton icon={Redo2} label="Redo" keys="Ctrl+Shift+Z" disabled={!canRedo} onClick={redo} />
          <span className="header-rule" />
          <HeaderMenu label="New" icon={Plus} align="start">
            <NewItems />
          </HeaderMenu>
        </>
      )}
      <FileButton label="Open a problem" onFile={(file) => void openFile(file)}>
        {opening ? <LoaderCircle className="spinning" aria-hidden /> : <FolderOpen aria-hidden />}
        <span className="roomy-only">Open</span>
      </FileButton>
      {wide && keeps && <IconButton icon={History} label="Recent" onClick={() => showDialog('recent')} />}
      {wide && (
        <HeaderMenu label="Save" icon={Download}>
          <SaveItems />
        </HeaderMenu>
      )}
      <HeaderPopover label="Share" icon={Share2} className="share">
        <ShareForm />
      </HeaderPopover>
      {wide ? (
        <>
          <span className="header-rule" />
          <HeaderPopover
            label="Settings"
            className="settings"
            face={<SlidersHorizontal aria-hidden />}
            data-changed={changed}
            title={changed ? 'Settings: some are not the defaults' : 'Settings'}
          >
            <SettingsForm />
          </HeaderPopover>
          <IconButton {...theme} onClick={toggleTheme} />
          <IconButton icon={CircleHelp} label="Help" keys="?" onClick={showHelp} />
        </>
      ) : (
        <HeaderMenu label="More" icon={Ellipsis} data-changed={changed} data-unsaved={unsaved}>
          <Command icon={BookOpen} label="Examples…" perform={() => showDialog('examples')} />
          {keeps && <Command icon={History} label="Recent…" perform={() => showDialog('recent')} />}
          <Command icon={Redo2} label="Redo" disabled={!canRedo} perform={redo} />
          <DropdownMenu.Separator className="menu-rule" />
          <TeachItems />
          <DropdownMenu.Separator className="menu-rule" />
          <NewItems />
          <DropdownMenu.Separator className="menu-rule" />
          <SaveItems />
          <DropdownMenu.Separator className="menu-rule" />
          <Command icon={SlidersHorizontal} label="Settings…" perform={() => showDialog('settings')} />
          <Command {...theme} perform={toggleTheme} />
          <Command icon={CircleHelp} label="Help…" perform={showHelp} />
          <SaveStatus />
        </HeaderMenu>
      )}
      <HeaderDialog />
    </header>
  );
}
