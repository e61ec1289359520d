import type { Problem } from '../solver/problem';
import { useDocument } from './document';
import { download, fileNameFor } from './download';
import { files } from './files';
import { notify, notifyFailure } from './notices';

/** A file is the last resort for unsaved work, so it does not depend on the worker being there. */
export async function saveJson(problem: Problem = useDocument.getState().problem): Promise<void> {
  const text = await files.call((writer) => writer.writeJson(problem)).catch(() => JSON.stringify(problem));
  download(fileNameFor(problem.title, 'json'), text);
}

export async function exportCsv(): Promise<void> {
  const { problem } = useDocument.getState();
  try {
    const { text, lost } = await files.call((writer) => writer.writeCsv(problem));
    const name = fileNameFor(problem.title, 'csv');
    download(name, text);
    if (lost.length > 0) notify('note', `Exported ${name}`, ...lost, 'A JSON file keeps everything.');
  } catch (error) {
    notifyFailure('Could not export CSV', error);
  }
}
