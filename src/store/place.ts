import { endOf, roundAt, WHOLE, type Cursor } from '../solver/replay/cursor';
import { findRound, findStep, placeOf, type Place } from '../solver/replay/place';
import { fetchOutline } from './replay';
import { goTo, usePlayback } from './playback';
import { useRun } from './run';

export async function currentPlace(): Promise<Place> {
  const { graph, checkpoints } = useRun.getState();
  const { cursor } = usePlayback.getState();
  const outline = cursor.step === WHOLE ? null : await fetchOutline(cursor.phase);
  return placeOf(graph, checkpoints, cursor, outline?.[cursor.round]);
}

/** The place in the current run, or what is nearest to it. */
export async function cursorOf(place: Place): Promise<Cursor> {
  const { graph, checkpoints } = useRun.getState();
  const cursor = findRound(checkpoints, place) ?? endOf(checkpoints);
  const steps =
    place.sender && roundAt(checkpoints, cursor) ? (await fetchOutline(cursor.phase))?.[cursor.round] : null;
  return steps ? { ...cursor, step: findStep(graph, steps, place) } : cursor;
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
  giveUp = () => {
    subscriptions.forEach((unsubscribe) => unsubscribe());
    usePlayback.setState({ seeking: false });
  };

  async function arrive(): Promise<void> {
    const { checkpoints, status, key: open } = useRun.getState();
    if (open !== key) return giveUp();
    const found = findRound(checkpoints, place);
    if (!found && status === 'solving') return usePlayback.setState({ seeking: true });
    giveUp();
    const near = found ?? endOf(checkpoints);
    goTo(near);
    const cursor = await cursorOf(place);
    if (cursor.step !== WHOLE && usePlayback.getState().cursor === near) goTo(cursor);
  }
  void arrive();
}
