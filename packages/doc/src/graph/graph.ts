import type { Status } from '../model/types.js';

/** A graph as plain data, which a page can carry to the browser. Its texts are single lines. */
export interface Graph {
  title: string;
  nodes: GraphNode[];
  edges: GraphEdge[];
}

export interface GraphNode {
  label: string;
  /** The second line. */
  detail: string;
  tooltip: string;
  href?: string;
  /** The label of the box that it is drawn in. */
  group?: string;
  colour?: string;
  status?: Status;
  looks: ('focus' | 'outside' | 'abstract' | 'infrastructure' | 'file')[];
}

export interface GraphEdge {
  /** Indexes in `nodes`. */
  from: number;
  to: number;
  kind: 'ref' | 'parent' | 'depends-on' | 'import' | 'removed';
  label?: string;
  tooltip: string;
}

export const statusSigns: Record<Status, string> = { added: '+', removed: '−', changed: '~' };

export const statusColours: Record<Status, string> = { added: '#2da44e', removed: '#e5534b', changed: '#c98a00' };

/** The label with the sign of its change, so that no reader depends on colour. */
export const signedLabel = ({ label, status }: GraphNode): string =>
  status ? `${statusSigns[status]} ${label}` : label;

/** Whether text can be only a colour, in a style or an attribute. */
export const isColour = (text: string): boolean => /^(#[\da-f]{3}|#[\da-f]{6}|[a-z]+)$/i.test(text);

/** The indexes of the nodes in each group. */
export function groupsOf({ nodes }: Graph): [label: string, members: number[]][] {
  const labels = new Set(nodes.flatMap(({ group }) => group ?? []));
  return [...labels].map((label) => [label, nodes.flatMap(({ group }, at) => (group === label ? [at] : []))]);
}

/** The graph with only the nodes at `indexes`. */
export function subgraph(graph: Graph, indexes: number[]): Graph {
  const moved = new Map(indexes.map((index, at) => [index, at]));
  const edges = graph.edges.flatMap((edge) => {
    const [from, to] = [moved.get(edge.from), moved.get(edge.to)];
    return from === undefined || to === undefined ? [] : [{ ...edge, from, to }];
  });
  return { ...graph, nodes: indexes.map((index) => graph.nodes[index] as GraphNode), edges };
}
