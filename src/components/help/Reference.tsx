import { Compass } from 'lucide-react';
import type { JSX } from 'react';
import { closeHelp, startTour } from '../../store/help';
import { useOfflineReady } from '../../store/offline';
import { useView } from '../../store/view';
import { GLOSSARY } from '../../wording/glossary';
import { Dialog } from '../common/Dialog';
import { KEYS } from '../shell/keys';
import './help.css';

const GROUPS: Record<keyof typeof KEYS, string> = {
  run: 'In Run',
  edit: 'In Edit',
  lessons: 'In a lesson',
  anywhere: 'Anywhere',
};

const KEY_NAMES: Record<string, string> = {
  ' ': 'Space',
  ArrowRight: '→',
  ArrowLeft: '←',
  Escape: 'Esc',
  Mod: /Mac|iP/.test(navigator.platform) ? '⌘' : 'Ctrl',
};

const keyName = (key: string): string =>
  key
    .split('+')
    .map((part) => KEY_NAMES[part] ?? (part.length === 1 ? part.toUpperCase() : part))
    .join('+');

export default function Reference(): JSX.Element {
  const offline = useOfflineReady();
  const onPage = useView(({ frame }) => frame === 'page');
  return (
    <Dialog title="Help" onClose={closeHelp}>
      <div className="reference">
        {onPage && (
          <div className="reference-lead">
            <button type="button" className="button outlined" onClick={startTour}>
              <Compass aria-hidden /> Take the tour
            </button>
            {offline && <span className="muted small">This page is stored, and works with no network.</span>}
          </div>
        )}
        <div className="key-groups">
          {Object.entries(KEYS).map(([group, shortcuts]) => (
            <section key={group}>
              <h3>{GROUPS[group as keyof typeof KEYS]}</h3>
              <dl>
                {Object.values(shortcuts).map(({ keys, does }) => (
                  <div key={does}>
                    <dt>{does}</dt>
                    {keys.map((key) => (
                      <dd key={key}>
                        <kbd>{keyName(key)}</kbd>
                      </dd>
                    ))}
                  </div>
                ))}
              </dl>
            </section>
          ))}
        </div>
        <section tabIndex={0}>
          <h3>Terms</h3>
          <dl className="glossary">
            {GLOSSARY.toSorted((a, b) => a.term.localeCompare(b.term)).map(({ term, meaning }) => (
              <div key={term}>
                <dt>{term}</dt>
                <dd>{meaning}</dd>
              </div>
            ))}
          </dl>
        </section>
      </div>
    </Dialog>
  );
}
