import { create } from 'zustand';
import {
  endOf,
  phasesDone,
  roundAt,
  sameCursor,
  START,
  stepBack,
  stepForward,
  type Cursor,
  type StepSize,
} from '../solver/replay/cursor';
import { durationOf, legsBetween, type Flight } from './flight';
import { useRun } from './run';

export const SPEEDS = [0.5, 1, 2, 4, 8];

export interface PlaybackState {
  cursor: Cursor;
  playing: boolean;
  size: StepSize;
  speed: number;
  flight: Flight | null;
  /** The cursor follows the end of a run that is still being solved. */
  following: boolean;
}

export const usePlayback = create<PlaybackState>(() => ({
  cursor: START,
  playing: false,
  size: 'phase',
  speed: 1,
  flight: null,
  following: false,
}));

/** How many phases have concluded at the current step. Most panels depend on nothing finer. */
export function usePhasesDone(): number {
  const checkpoints = useRun((run) => run.checkpoints);
  return usePlayback(({ cursor }) => phasesDone(checkpoints, cursor));
}

/** True at the last step of a run that has ended. */
export function useAtEnd(): boolean {
  const solving = useRun(({ status }) => status === 'solving');
  const phases = useRun(({ checkpoints }) => checkpoints.length);
  return usePhasesDone() >= phases && !solving;
}

/** Time to read a sentence after its animation, and the least that a conclusion stays up. */
const PAUSE_MS = 900;
const CONCLUSION_MS = 2800;
const WAIT_FOR_SOLVER_MS = 100;
let timer: number | undefined;

export function goTo(cursor: Cursor): void {
  clearTimeout(timer);
  usePlayback.setState({ cursor, playing: false, flight: null, following: false });
}

export const goToStart = (): void => goTo(START);

export function goToEnd(): void {
  goTo(endOf(useRun.getState().checkpoints));
  usePlayback.setState({ following: true });
}

export function back(): void {
  const { cursor, size } = usePlayback.getState();
  goTo(stepBack(useRun.getState().checkpoints, cursor, size));
}

export function forward(): void {
  pause();
  advance();
}

/** False at the end of what has been solved. */
function advance(): boolean {
  const { checkpoints } = useRun.getState();
  const { cursor, size, speed } = usePlayback.getState();
  const next = stepForward(checkpoints, cursor, size);
  if (sameCursor(next, cursor)) return false;
  const flight = {
    from: cursor,
    legs: legsBetween(checkpoints, cursor, next, size),
    began: performance.now(),
    speed,
  };
  usePlayback.setState({ cursor: next, flight, following: false });
  return true;
}

function tick(): void {
  const { status, checkpoints } = useRun.getState();
  if (!advance()) {
    if (status === 'solving') timer = window.setTimeout(tick, WAIT_FOR_SOLVER_MS);
    else pause();
    return;
  }
  const { flight, speed, cursor } = usePlayback.getState();
  const shortest = roundAt(checkpoints, cursor) ? 0 : CONCLUSION_MS / speed;
  const last = status !== 'solving' && sameCursor(cursor, endOf(checkpoints));
  timer = window.setTimeout(
    tick,
    last ? durationOf(flight) : Math.max(shortest, durationOf(flight) + PAUSE_MS / speed),
  );
}

export function pause(): void {
  clearTimeout(timer);
  usePlayback.setState({ playing: false });
}

export function togglePlay(): void {
  const { playing, cursor } = usePlayback.getState();
  if (playing) return pause();
  const { checkpoints, status } = useRun.getState();
  if (status !== 'solving' && sameCursor(cursor, endOf(checkpoints))) goToStart();
  usePlayback.setState({ playing: true });
  tick();
}

export const setStepSize = (size: StepSize): void => usePlayback.setState({ size });
export const setSpeed = (speed: number): void => usePlayback.setState({ speed });

useRun.subscribe(({ id, checkpoints }, before) => {
  if (id !== before.id) goToStart();
  else if (checkpoints !== before.checkpoints && usePlayback.getState().following) goToEnd();
});
