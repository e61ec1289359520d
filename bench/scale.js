import { peakMbOf, regretLab, run, runScript, timeInTurns, withInputs } from './processes.js';

const TURNS = 7;
const READ_AND_PARSE = 'JSON.parse(fs.readFileSync(process.argv[1], "utf8"))';

export const scaleRows = () => withInputs(rowsFrom);

function* rowsFrom(save) {
  const files = ['1000', '10000'].map((agents) =>
    save(
      `${agents}.json`,
      run(regretLab('generate', '--agents', agents, '--states', '25', '--seed', '1')).stdout,
    ),
  );
  const solves = files.map((file) => regretLab('solve', file));
  const [small, large, parse] = timeInTurns(
    [...solves, [process.execPath, '-e', READ_AND_PARSE, files[1]]],
    TURNS,
  );
  if (!/^Status +optimal$/m.test(large.output))
    throw new Error('The large problem was not solved to a proof.');
  const [smallMb, largeMb] = solves.map(peakMbOf);
  const ratio = large.seconds / parse.seconds;
  yield {
    work: '`regret-lab solve`, 10,000 × 20,000 × 25, whole process',
    against: 'Node reading and parsing the file',
    measured: `${ratio.toFixed(1)}× (${large.seconds.toFixed(2)} s), ${largeMb.toFixed(0)} MB`,
    target: '≤ 5×, under 500 MB',
    met: ratio <= 5 && largeMb < 500,
  };
  yield growthRow('whole process', large.seconds / small.seconds, smallMb, largeMb);

  const warm = runScript('time-growth.js', ...files);
  yield growthRow('`solve` alone, warm', warm.times, warm.smallMb, warm.largeMb);
}

function growthRow(how, times, smallMb, largeMb) {
  const memory = largeMb / smallMb;
  return {
    work: `Ten times the agents, from 1,000, ${how}`,
    against: 'itself',
    measured: `${times.toFixed(1)}× the time, ${memory.toFixed(1)}× the memory (${largeMb.toFixed(0)} MB)`,
    target: '≤ 12× each',
    met: times <= 12 && memory <= 12,
  };
}
