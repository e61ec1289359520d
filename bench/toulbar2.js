import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { mersenne } from 'pure-rand/generator/mersenne';
import { isInstalled, peakMbOf, regretLab, timeInTurns, withInputs } from './processes.js';

const VARIABLES = 10_000;
/** Starting weighs most on small tables, and reading on large ones, so one size would mislead. */
const DOMAIN_SIZES = [3, 10, 20];
const COSTS = 100;
const TURNS = 5;

/** Each variable hangs from a random earlier one, by a full table of uniform costs. */
function randomTree(values) {
  const generator = mersenne(1);
  const below = (count) => uniformInt(generator, 0, count - 1);
  const rows = Array.from({ length: values ** 2 }, (_, row) => `${Math.floor(row / values)} ${row % values}`);
  const lines = [
    `tree ${VARIABLES} ${values} ${VARIABLES - 1} ${COSTS * VARIABLES}`,
    new Array(VARIABLES).fill(values).join(' '),
  ];
  for (let variable = 1; variable < VARIABLES; variable++)
    lines.push(
      `2 ${below(variable)} ${variable} 0 ${rows.length}`,
      rows.map((row) => `${row} ${below(COSTS)}`).join('\n'),
    );
  return `${lines.join('\n')}\n`;
}

function measure(file) {
  const solve = regretLab('solve', file);
  const [ours, theirs] = timeInTurns([solve, ['toulbar2', file]], TURNS);
  const cost = /^Total cost +(\d+)$.*^Status +optimal$/ms.exec(ours.output)?.[1];
  const optimum = /^Optimum: (\d+)/m.exec(theirs.output)?.[1];
  if (!cost || cost !== optimum) throw new Error(`The optima differ: ${cost}, and toulbar2's ${optimum}.`);
  const ratio = ours.seconds / theirs.seconds;
  return {
    measured: `${ratio.toFixed(2)}× (${ours.seconds.toFixed(2)} s), ${peakMbOf(solve).toFixed(0)} MB`,
    met: ratio <= 1,
  };
}

export const toulbar2Rows = () =>
  withInputs(function* (save) {
    const skipped = !isInstalled('toulbar2') && { measured: 'skipped: toulbar2 is not installed', met: true };
    for (const values of DOMAIN_SIZES) {
      yield {
        work: `A DCOP on a tree, 10,000 variables of ${values} values, whole process`,
        against: 'toulbar2 on the same WCSP file',
        target: '≤ 1×',
        ...(skipped || measure(save('tree.wcsp', randomTree(values)))),
      };
    }
  });
