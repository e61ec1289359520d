import { probabilities } from '../beliefs/belief-set';
import { JointChoice } from '../engine/joint-choice';
import { alphaOf } from '../engine/minimax-algebra';
import { addVectors, createVectors, readVectors, type Vectors } from '../engine/vectors';
import { classOf, factorNode, isVariable, linkOf, qArc, rArc, receiverOf, rowOf, senderOf } from '../graph';
import { usesAlpha } from '../icg/context';
import type { Cursor } from './cursor';
import type { PhaseReplay } from './phase-replay';
import { heardBy, type Sheet, type Subject } from './sheets';

export interface Entry {
  row: number;
  column: number;
}

/** One summand of an entry. */
export type Term = { value: number } &
  /** An entry of another sheet, in the same column. */
  (
    | { kind: 'entry'; subject: Subject; row: number }
    | { kind: 'alpha' }
    /** Probability × a reward from the problem, as the file has it. */
    | {
        kind: 'reward';
        of: 'rival' | 'plan';
        factor: number;
        row: number;
        state: number;
        probability: number;
        reward: number;
      }
  );

/** One joint value of a factor's other variables. `score` is what was compared: the vector's worst entry. */
export interface Candidate {
  values: { variable: number; value: number }[];
  vector: number[];
  score: number;
  winner: boolean;
}

export interface Explanation extends Entry {
  /** The terms add up to this, unless it is infinite: then the row is forbidden and has none. */
  value: number;
  terms: Term[];
  /** For an r message: the best of the `candidateCount` combinations that the factor compared. */
  candidates: Candidate[];
  candidateCount: number;
}

const CANDIDATES_TRIED = 5000;
const CANDIDATES_LISTED = 40;

/** The arithmetic behind one entry of a sheet. */
export function explain(replay: PhaseReplay, cursor: Cursor, sheet: Sheet, entry: Entry): Explanation {
  const value = sheet.rows[entry.row][entry.column];
  const explained = {
    ...entry,
    value,
    candidates: [],
    candidateCount: 0,
    ...partsOf(replay, cursor, sheet, entry),
  };
  return Number.isFinite(value) ? explained : { ...explained, terms: [] };
}

type Parts = Pick<Explanation, 'terms'> & Partial<Explanation>;

function partsOf(replay: PhaseReplay, cursor: Cursor, sheet: Sheet, entry: Entry): Parts {
  const { model } = replay.context;
  const { subject } = sheet;
  switch (subject.kind) {
    case 'message':
      return (sheet.name === 'q' ? explainQ : explainR)(replay, subject.arc, sheet.round as number, entry);
    case 'node':
      if (!isVariable(model, subject.node))
        return { terms: rewardTerms(replay, sheet, subject.node - model.variables.length, entry) };
      return {
        terms: heardBy(replay, cursor, subject.node).map(({ arc, round }) =>
          messageTerm(replay, replay.mailboxes(arc, round).sent, arc, round, entry),
        ),
      };
    case 'sum':
      return { terms: sumTerms(replay, senderOf(model, subject.arc), entry.column) };
    case 'total': {
      const factors = replay.checkpoint.parts.flatMap((part) => model.components[part].factors);
      return { terms: factors.map((factor) => decidedTerm(replay, factor, entry.column)) };
    }
  }
}

function valueAt({ costs }: PhaseReplay, vectors: Vectors, vector: number, column: number): number {
  return costs.sign * vectors.values[vector * vectors.width + column] + 0;
}

function messageTerm(
  replay: PhaseReplay,
  mailbox: Vectors,
  arc: number,
  round: number | undefined,
  entry: Entry,
): Term {
  const value = valueAt(replay, mailbox, replay.context.layout.arcStart[arc] + entry.row, entry.column);
  return { kind: 'entry', subject: { kind: 'message', arc, round }, row: entry.row, value };
}

function tableTerm(replay: PhaseReplay, factor: number, row: number, column: number): Term {
  const { model } = replay.context;
  const value = valueAt(replay, replay.costs, model.tables[factor].firstRow + row, column);
  return { kind: 'entry', subject: { kind: 'node', node: factorNode(model, factor) }, row, value };
}

function decidedTerm(replay: PhaseReplay, factor: number, column: number): Term {
  return tableTerm(replay, factor, rowOf(replay.context.model, factor, replay.checkpoint.decided), column);
}

/** A term for each of `arcs` that the sender of `arc` had heard. In the first round of flooding it has heard none. */
function heardTerms(
  replay: PhaseReplay,
  arc: number,
  round: number,
  heardOn: { arc: number; row: number }[],
  column: number,
): Term[] {
  const { heard, flooded } = replay.mailboxes(arc, round);
  if (flooded && round === 0) return [];
  return heardOn.map(({ arc: from, row }) =>
    messageTerm(replay, heard, from, flooded ? round - 1 : undefined, { row, column }),
  );
}

/** Equation 2. */
function explainQ(replay: PhaseReplay, arc: number, round: number, { row, column }: Entry): Parts {
  const { model, layout } = replay.context;
  const { variable } = model.links[linkOf(arc)];
  const { links, values } = model.variables[variable];
  const others = links.filter((link) => link !== linkOf(arc)).map(rArc);
  const terms = heardTerms(
    replay,
    arc,
    round,
    others.map((from) => ({ arc: from, row })),
    column,
  );
  if (!usesAlpha(replay.context, replay.partAt(variable) as number)) return { terms };

  const sum = createVectors(values.length, replay.costs.width);
  for (const from of others)
    addVectors(sum, 0, replay.mailboxes(arc, round).heard, layout.arcStart[from], values.length);
  return {
    terms: [
      ...terms,
      { kind: 'alpha', value: replay.costs.sign * alphaOf(sum.values, 0, sum.values.length) + 0 },
    ],
  };
}

/** Equations 12 and 13. The winner comes from the solver's own search. */
function explainR(replay: PhaseReplay, arc: number, round: number, { row, column }: Entry): Parts {
  const { model, layout, budget } = replay.context;
  const link = model.links[linkOf(arc)];
  const others = model.factors[link.factor].links.filter((other) => other !== linkOf(arc));
  const fixedRow = classOf(link, row) * link.stride;
  const joint = new JointChoice(model, layout, replay.costs, replay.mailboxes(arc, round).heard, budget);
  const scratch = createVectors(1, replay.costs.width);

  const candidateFor = (chosen: number[], winner: boolean): Candidate => {
    const values = others.map((other, slot) => ({
      variable: model.links[other].variable,
      value: chosen[slot],
    }));
    joint.open(link.factor, linkOf(arc), (variable) =>
      values.filter((v) => v.variable === variable).map((v) => v.value),
    );
    if (joint.search(fixedRow)) joint.write(scratch, 0);
    else scratch.values.fill(Infinity);
    const score = replay.costs.sign * scratch.values.reduce((a, b) => Math.max(a, b)) + 0;
    return { values, vector: readVectors(scratch, 0, 1, replay.costs.sign)[0], score, winner };
  };

  joint.open(link.factor, linkOf(arc));
  if (!joint.search(fixedRow)) return { terms: [] };
  const winner = joint.winner.slice(0, others.length);
  const terms = [
    tableTerm(replay, link.factor, joint.row, column),
    ...heardTerms(
      replay,
      arc,
      round,
      others.map((other, slot) => ({ arc: qArc(other), row: winner[slot] })),
      column,
    ),
  ];
  const sizes = others.map((other) => model.variables[model.links[other].variable].values.length);
  const candidateCount = sizes.reduce((product, size) => product * size, 1);
  const losers = Array.from({ length: Math.min(candidateCount, CANDIDATES_TRIED) }, (_, index) =>
    digitsOf(index, sizes),
  )
    .filter((chosen) => chosen.some((value, slot) => value !== winner[slot]))
    .map((chosen) => candidateFor(chosen, false))
    .sort((a, b) => replay.costs.sign * (a.score - b.score) || 0);
  return {
    terms,
    candidates: [candidateFor(winner, true), ...losers].slice(0, CANDIDATES_LISTED),
    candidateCount,
  };
}

function digitsOf(index: number, sizes: number[]): number[] {
  let rest = index;
  return sizes.reduceRight<number[]>((digits, size) => {
    digits.unshift(rest % size);
    rest = Math.floor(rest / size);
    return digits;
  }, []);
}

/** U_j(b, rival) − U_j(b, plan), state by state. A given regret table, or the zero column, has no terms. */
function rewardTerms(replay: PhaseReplay, sheet: Sheet, factor: number, { row, column }: Entry): Term[] {
  const { model, settings } = replay.context;
  const witness = replay.witnesses[column];
  if (!replay.plan && (settings.masterOnly || !witness)) return [];
  const { rewards, states } = model.tables[factor];
  const belief = sheet.beliefs?.[row] ?? witness.beliefs[factor];
  const rows = replay.plan
    ? { rival: row, plan: rowOf(model, factor, replay.plan) }
    : { rival: rowOf(model, factor, witness.rival), plan: row };
  return (['rival', 'plan'] as const).flatMap((of) =>
    probabilities(belief, states).flatMap((probability, state): Term[] => {
      if (probability === 0) return [];
      const reward = rewards[rows[of] * states + state];
      const value = (of === 'rival' ? 1 : -1) * probability * reward + 0;
      return [
        {
          kind: 'reward',
          of,
          factor,
          row: rows[of],
          state,
          probability,
          reward: model.sense * reward + 0,
          value,
        },
      ];
    }),
  );
}

/** A node's own regret, if it is a factor, plus what its children in the spanning tree passed up. */
function sumTerms(replay: PhaseReplay, node: number, column: number): Term[] {
  const { model, routes } = replay.context;
  const children = routes[replay.partAt(node) as number].up
    .flat()
    .filter((arc) => receiverOf(model, arc) === node);
  return [
    ...(isVariable(model, node) ? [] : [decidedTerm(replay, node - model.variables.length, column)]),
    ...children.map((arc): Term => {
      const value = valueAt(replay, replay.sums, senderOf(model, arc), column);
      return { kind: 'entry', subject: { kind: 'sum', arc }, row: 0, value };
    }),
  ];
}
