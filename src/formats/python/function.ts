import { compileSeries } from './expressions';
import { Names } from './names';
import { compileBlock, targetsIn } from './statements';
import { parsePython, withoutPunctuation, type Syntax } from './syntax';
import { fail, type Meter, type PyValue } from './values';

export interface PythonFunction {
  /** The names that it reads and never assigns, in order of first use. */
  parameters: string[];
  /** About the work of one call, without its loops. */
  operations: number;
  call(args: readonly PyValue[], meter: Meter): PyValue;
}

/** Looking up a key or adding up a short list should not count as a loop. */
const ALLOWANCE_PER_OPERATION = 4;

const returns = ({ name, children }: Syntax): boolean => name === 'ReturnStatement' || children.some(returns);

/** Reads an expression, or a body with `return`. This and `call` throw only a PythonError. */
export function compileFunction(source: string): PythonFunction {
  const script = parsePython(source);
  const names = new Names();
  names.declare(targetsIn(script));
  const expression = returns(script) ? undefined : soleExpression(script);
  const run = expression ? compileSeries(expression.children, names) : compileBlock(script, names);
  if (!expression && !returns(script)) fail('it must be one expression, or a body with "return"');

  const { free, slots: slotCount, operations } = names;
  const parameterSlots = [...free.values()];
  return {
    parameters: [...free.keys()],
    operations,
    call(args, meter) {
      const slots = new Array<PyValue | undefined>(slotCount);
      for (let index = 0; index < args.length; index++) slots[parameterSlots[index]] = args[index];
      meter.allowance = ALLOWANCE_PER_OPERATION * operations;
      return run({ slots, meter }) ?? null;
    },
  };
}

function soleExpression({ children }: Syntax): Syntax | undefined {
  const [first, second] = withoutPunctuation(children);
  if (!first || second) return undefined;
  return first.name === 'StatementGroup'
    ? soleExpression(first)
    : first.name === 'ExpressionStatement'
      ? first
      : undefined;
}
