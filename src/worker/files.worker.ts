import { readWitnesses } from '../formats/read-plan';
import { readProblem } from '../formats/read-problem';
import type { Problem } from '../solver/problem';
import type { NamedWitness } from '../solver/settings';
import { withPositions } from './layout';
import { serve } from './serve';

const api = {
  async openProblem(file: File): Promise<{ problem: Problem; warnings: string[] }> {
    const { problem, warnings } = await readProblem(new Uint8Array(await file.arrayBuffer()), file.name);
    return { problem: withPositions(problem), warnings };
  },
  openWitnesses: async (file: File): Promise<NamedWitness[]> => readWitnesses(await file.text()),
};

export type FilesApi = typeof api;
serve(api);
