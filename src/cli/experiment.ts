import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { EXPERIMENTS, presetOf, type Design, type ExperimentName } from '../experiments/experiments';
import { workersFor, type PoolWorker } from '../experiments/pool';
import { runExperiment } from '../experiments/run-experiment';
import { summarise } from '../experiments/summary';
import { runsTable, summaryTable } from '../experiments/tables';
import { checkDesign, inTrialOrder, trialCount, type Run, type Trial } from '../experiments/trials';
import type { Table } from '../formats/tables/table';
import { tableAsCsv } from '../formats/tables/table-csv';
import { tableAsLatex } from '../formats/tables/table-latex';
import { counted, formatCount } from '../wording/numbers';
import { progressBar, progressLine } from './progress';
import { tableLines } from './table';
import { printFile, printJson, printLines, warn } from './terminal';

export interface ExperimentFlags extends Partial<Design>, Output {
  quick?: boolean;
  workers?: number;
}

interface Output {
  json?: boolean;
  csv?: boolean;
  latex?: boolean;
  runs?: boolean;
}

/** Relative to the folder of the build's chunks, one of which this module becomes. */
const THREAD = new URL(/* @vite-ignore */ '../../cli/trial-thread.js', import.meta.url);
const INTERRUPTED = 130;

export async function experimentCommand(name: ExperimentName, flags: ExperimentFlags): Promise<void> {
  const { quick, workers, json, csv, latex, runs: listsRuns, ...chosen } = flags;
  const experiment = EXPERIMENTS[name];
  const design: Design = { ...presetOf(name, quick ? 'quick' : 'full'), ...chosen };
  checkDesign(design);
  if (chosen.widths && !design.methods.includes('icg-pareto'))
    warn('--widths has no effect, because icg-pareto is not among the methods.');

  const runs = inTrialOrder(design, await runAll(design, workers ?? workersFor(availableParallelism())));
  const cancelled = runs.length < trialCount(design);
  if (cancelled) {
    warn(`Cancelled after ${formatCount(runs.length)} of ${counted(trialCount(design), 'run')}.`);
    process.exitCode = INTERRUPTED;
  }
  for (const error of new Set(runs.flatMap((run) => run.error ?? []))) warn(`A run failed: ${error}`);

  const cells = summarise(experiment, design, runs);
  const print = <Row>(table: Table<Row>): void =>
    csv
      ? printFile(tableAsCsv(table))
      : latex
        ? printFile(tableAsLatex(table))
        : printLines(tableLines(table));
  if (json) printJson({ experiment: name, design, cancelled, cells: cells.flat(), runs });
  else if (listsRuns) print(runsTable(design, runs));
  else print(summaryTable(experiment, design, cells));
}

/** Ctrl+C ends the runs under way, and keeps those that are done. */
async function runAll(design: Design, workers: number): Promise<Run[]> {
  const runs: Run[] = [];
  const total = trialCount(design);
  const progress = progressLine();
  const show = (): void =>
    progress.show(`${progressBar(runs.length / total)} ${runs.length} of ${total} runs`);
  const cancelling = new AbortController();
  const cancel = (): void => cancelling.abort();
  process.once('SIGINT', cancel);
  const ticking = setInterval(show, 250);
  show();
  await runExperiment(design, { workers, hire: thread, signal: cancelling.signal }, (run) => runs.push(run));
  clearInterval(ticking);
  process.off('SIGINT', cancel);
  progress.clear();
  return runs;
}

function thread(): PoolWorker<Trial, Run> {
  let worker: Worker | undefined;
  return {
    async run(trial) {
      worker ??= new Worker(THREAD);
      worker.postMessage(trial);
      const [run] = await once(worker, 'message');
      return run;
    },
    end() {
      void worker?.terminate();
      worker = undefined;
    },
  };
}
