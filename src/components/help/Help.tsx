import { lazy, Suspense, useEffect, type JSX } from 'react';
import { showHelp, useHelp } from '../../store/help';
import { useView } from '../../store/view';
import { Guarded } from '../common/Late';
import { KEYS } from '../shell/keys';
import { listenForShortcuts } from '../shell/shortcuts';

const PARTS = {
  offer: lazy(() => import('./TourOffer')),
  tour: lazy(() => import('./Tour')),
  reference: lazy(() => import('./Reference')),
};

export function Help(): JSX.Element | null {
  const shown = useHelp((help) => help.shown);
  const mayOffer = useView(({ graphShown, frame }) => graphShown && frame === 'page');
  useEffect(() => listenForShortcuts([{ ...KEYS.anywhere.help, perform: showHelp }]), []);
  if (!shown || (shown === 'offer' && !mayOffer)) return null;
  const Part = PARTS[shown];
  return (
    <Guarded>
      <Suspense>
        <Part />
      </Suspense>
    </Guarded>
  );
}
