import { readWitnesses } from '../formats/read-plan';
import { readProblem } from '../formats/read-problem';
import { beliefSet } from '../solver/beliefs/belief-set';
import { loadLinearSolver } from '../solver/beliefs/linear-solver';
import type { BeliefLimits, Problem } from '../solver/problem';
import type { NamedWitness } from '../solver/settings';
import { withPositions } from './layout';
import { serve } from './serve';

const api = {
  async openProblem(file: File): Promise<{ problem: Problem; warnings: string[] }> {
    const { problem, warnings } = await readProblem(new Uint8Array(await file.arrayBuffer()), file.name);
    return { problem: withPositions(problem), warnings };
  },
  openWitnesses: async (file: File): Promise<NamedWitness[]> => readWitnesses(await file.text()),
  async whyNoBeliefFits(states: string[], belief: BeliefLimits): Promise<string | null> {
    const solver = belief.constraints?.length ? await loadLinearSolver() : undefined;
    return beliefSet(states.length, belief, solver).whyEmpty(states);
  },
};

export type FilesApi = typeof api;
serve(api);
