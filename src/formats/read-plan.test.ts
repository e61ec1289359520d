import { expect, test } from 'vitest';
import { readPlan, readWitnesses } from './read-plan';

const plan = { Boat: 'School', plan: null, size: 3, on: true };
const witness = { rival: plan, beliefs: { School: [0.25, 0.75] } };

test.each([plan, { plan }, { status: 'optimal', plan, maxRegret: 8 }])('reads a plan from %j', (file) => {
  expect(readPlan(JSON.stringify(file))).toEqual(plan);
});

test('keeps an agent called __proto__', () => {
  expect(Object.entries(readPlan('{"__proto__": "School"}'))).toEqual([['__proto__', 'School']]);
});

test.each([
  ['[]', 'but found a list'],
  ['{"Boat": ["School"]}', 'for "Boat", but found a list'],
  ['{"status": "infeasible", "plan": null, "stopped": "converged"}', 'holds no plan'],
  ['{"Boat": "Sch', 'cut off'],
])('refuses the plan %s', (text, message) => {
  expect(() => readPlan(text)).toThrow(message);
});

test('reads one witness or a list', () => {
  expect(readWitnesses(JSON.stringify({ maxRegret: 8, ...witness }))).toEqual([witness]);
  expect(readWitnesses(JSON.stringify([witness, { rival: plan }]))).toEqual([
    witness,
    { rival: plan, beliefs: {} },
  ]);
});

test.each([
  [[witness, { beliefs: {} }], 'Witness 2, "rival"'],
  [{ rival: plan, beliefs: { School: 'dry' } }, 'a list of probabilities for "School"'],
])('refuses the witnesses %j', (file, message) => {
  expect(() => readWitnesses(JSON.stringify(file))).toThrow(message);
});
