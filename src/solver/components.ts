import { arcFrom, factorNode, isVariable, nodeAt, nodeCount, receiverOf, type Graph } from './graph';

/** A connected part of the graph. Parts cannot hear each other, and their regrets add. */
export interface Component {
  /** Breadth first from the first variable, so a parent always precedes its children. */
  nodes: number[];
  /** The spanning tree: `treeArcs[k]` leads from the parent of `nodes[k + 1]` to it. */
  treeArcs: number[];
  /** In file order. */
  variables: number[];
  factors: number[];
  links: number[];
  cyclic: boolean;
}

const ascending = (a: number, b: number): number => a - b;

export function findComponents(graph: Graph): Component[] {
  const seen = new Uint8Array(nodeCount(graph));
  const components: Component[] = [];
  for (let root = 0; root < seen.length; root++) {
    if (seen[root]) continue;
    seen[root] = 1;
    const nodes = [root];
    const treeArcs: number[] = [];
    for (const node of nodes) {
      for (const link of nodeAt(graph, node).links) {
        const arc = arcFrom(graph, node, link);
        const next = receiverOf(graph, arc);
        if (seen[next]) continue;
        seen[next] = 1;
        nodes.push(next);
        treeArcs.push(arc);
      }
    }
    const sorted = nodes.toSorted(ascending);
    const variables = sorted.filter((node) => isVariable(graph, node));
    const factors = sorted.slice(variables.length).map((node) => node - graph.variables.length);
    const links = factors.flatMap((factor) => graph.factors[factor].links);
    components.push({ nodes, treeArcs, variables, factors, links, cyclic: links.length > treeArcs.length });
  }
  return components;
}

/** Takes `links` in order, and returns those that join two nodes which earlier ones had already joined. */
export function closingLinks(graph: Graph, links: readonly number[]): number[] {
  const leader = Int32Array.from({ length: nodeCount(graph) }, (_, node) => node);
  const find = (node: number): number => {
    let at = node;
    while (leader[at] !== at) {
      leader[at] = leader[leader[at]];
      at = leader[at];
    }
    return at;
  };
  return links.filter((link) => {
    const [a, b] = [find(graph.links[link].variable), find(factorNode(graph, graph.links[link].factor))];
    leader[a] = b;
    return a === b;
  });
}
