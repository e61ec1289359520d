import { useEffect, type JSX } from 'react';
import { useDocument } from '../../store/document';
import { RunView } from '../run/RunView';
import { DropZone } from './DropZone';
import { Header } from './Header';
import { Notices } from './Notices';
import { listenForShortcuts } from './shortcuts';
import './shell.css';

export function App(): JSX.Element {
  const title = useDocument(({ problem }) => problem.title);
  useEffect(listenForShortcuts, []);
  useEffect(() => {
    document.title = title ? `${title} · Regret Lab` : 'Regret Lab';
  }, [title]);
  return (
    <div className="app">
      <Header />
      <RunView />
      <Notices />
      <DropZone />
    </div>
  );
}
