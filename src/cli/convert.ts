import { WRITERS } from '../formats/writers';
import { readProblemFile } from './files';
import { printFile, warn } from './terminal';

export interface ConvertFlags {
  to: keyof typeof WRITERS;
}

export async function convertCommand(file: string, { to }: ConvertFlags): Promise<void> {
  const { text, lost } = WRITERS[to](await readProblemFile(file));
  for (const loss of lost) warn(loss);
  printFile(text);
}
