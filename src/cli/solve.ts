import { readWitnesses } from '../formats/read-plan';
import type { Problem } from '../solver/problem';
import type { Result } from '../solver/result';
import { DEFAULT_SETTINGS, type Settings } from '../solver/settings';
import { solve } from '../solver/solve';
import { formatNumber } from '../wording/numbers';
import { checkOneStandardInput, readFileAs, readProblemFile } from './files';
import { progressLine } from './progress';
import { resultReport } from './reports';
import type { SettingFlags } from './setting-flags';
import { printJson, printLines, warn } from './terminal';
import { openTraceFile, type TraceFile } from './trace-file';

export interface SolveFlags extends SettingFlags {
  json?: boolean;
  trace?: string;
}

export async function solveCommand(file: string, { json, trace, ...flags }: SolveFlags): Promise<void> {
  checkOneStandardInput(file, flags.witnesses);
  const problem = await readProblemFile(file);
  const settings = await settingsFrom(flags);
  const inputs = [file, flags.witnesses ?? file];
  const result = await run(problem, settings, trace === undefined ? undefined : openTraceFile(trace, inputs));
  if (!result.iterations && (trace !== undefined || changesIcg(settings)))
    warn(
      `The result came from ${result.method}, which sends no messages. To set up or trace an ICG run, add --method icg-max-sum.`,
    );
  if (json) printJson(result);
  else printLines(resultReport(problem, result));
}

async function settingsFrom({ witnesses, ...settings }: SettingFlags): Promise<Partial<Settings>> {
  if (witnesses === undefined) return settings;
  return { ...settings, start: 'given', witnesses: await readFileAs(witnesses, readWitnesses) };
}

function changesIcg(settings: Partial<Settings>): boolean {
  const ofIcg = ['schedule', 'alpha', 'roundLimit', 'start'] as const;
  return ofIcg.some((setting) => settings[setting] !== DEFAULT_SETTINGS[setting]);
}

async function run(problem: Problem, settings: Partial<Settings>, trace?: TraceFile): Promise<Result> {
  const progress = progressLine();
  progress.show('Solving…');
  try {
    return await solve(problem, settings, {
      onIteration: ({ iteration, delta, deltaPrime }) =>
        progress.show(`Iteration ${iteration}: δ ${formatNumber(delta)}, δ′ ${formatNumber(deltaPrime)}`),
      onTrace: trace?.write,
    });
  } finally {
    progress.clear();
    trace?.close();
  }
}
