import { endOf, roundAt, WHOLE } from '../solver/replay/cursor';
import { findRound, findStep, placeOf, type Place } from '../solver/replay/place';
import { fetchOutline } from './inspection';
import { goTo, usePlayback } from './playback';
import { useRun } from './run';

export async function currentPlace(): Promise<Place> {
  const { graph, checkpoints } = useRun.getState();
  const { cursor } = usePlayback.getState();
  const outline = cursor.step === WHOLE ? null : await fetchOutline(cursor.phase);
  return placeOf(graph, checkpoints, cursor, outline?.[cursor.round]);
}

let giveUp = (): void => {};

/** Goes to a place as soon as the run has reached it, unless the user has moved or opened something else. */
export function goToPlace(place: Place): void {
  giveUp();
  const { key } = useRun.getState();
  const subscriptions = [
    useRun.subscribe(() => void arrive()),
    usePlayback.subscribe(({ cursor }, before) => cursor !== before.cursor && cursor.phase > 0 && giveUp()),
  ];
  giveUp = () => subscriptions.forEach((unsubscribe) => unsubscribe());

  async function arrive(): Promise<void> {
    const { graph, checkpoints, status, key: open } = useRun.getState();
    if (open !== key) return giveUp();
    const found = findRound(checkpoints, place);
    if (!found && status === 'solving') return;
    giveUp();
    const cursor = found ?? endOf(checkpoints);
    goTo(cursor);
    if (!place.sender || !roundAt(checkpoints, cursor)) return;
    const steps = (await fetchOutline(cursor.phase))?.[cursor.round];
    if (steps && usePlayback.getState().cursor === cursor)
      goTo({ ...cursor, step: findStep(graph, steps, place) });
  }
  void arrive();
}
