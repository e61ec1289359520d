import { lazy, useEffect, type ComponentType, type JSX } from 'react';
import { useDocument } from '../../store/document';
import { useView, type Mode } from '../../store/view';
import { Guarded } from '../common/Late';
import { RunView } from '../run/RunView';
import { DropZone } from './DropZone';
import { Header } from './Header';
import { Notices } from './Notices';
import { HISTORY_SHORTCUTS, listenForShortcuts } from './shortcuts';
import './shell.css';

const VIEWS: Record<Mode, ComponentType> = { run: RunView, edit: lazy(() => import('../editor/EditView')) };

export function App(): JSX.Element {
  const title = useDocument(({ problem }) => problem.title);
  const mode = useView((view) => view.mode);
  const View = VIEWS[mode];
  useEffect(() => listenForShortcuts(HISTORY_SHORTCUTS), []);
  useEffect(() => {
    document.title = title ? `${title} · Regret Lab` : 'Regret Lab';
  }, [title]);
  return (
    <div className="app">
      <Header />
      <Guarded>
        <View />
      </Guarded>
      <Notices />
      <DropZone />
    </div>
  );
}
