import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import './components/styles/tokens.css';
import './components/styles/controls.css';
import { App } from './components/shell/App';
import { startRun } from './store/run';
import { useView } from './store/view';

// Nothing else is fetched until the graph is on screen.
const stopWaiting = useView.subscribe(({ graphShown }) => {
  if (!graphShown) return;
  stopWaiting();
  startRun();
  void import('./components/styles/font.css');
});

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
