import { ReadError } from '../../errors.ts';

/**
 * How often each sample code is expected, for the three qualities of compressed sound: rising samples, falling
 * samples, and the two commands.
 */
const WEIGHTS: Record<number, [rising: string, falling: string, commands: string]> = {
  6: ['c3cbf541ff7bf721', 'bfccf240fd7cf722', '7a46'],
  7: ['c3d9ef3df97ce91efdabf12cfc5bfe17', 'bdd9ec3df57de81dfbaef02cfb5cff18', '706c'],
  8: [
    'bac5da33e36dd818e594da23df4ad110eeafe42cea5ade15f487e921f643fc12',
    'b0c7d833e36bd618e795d823db49d011e9b2e22be85cdd15f187e720f744ff13',
    '5f9e',
  ],
};
const [END, NEW_SYMBOL, BRANCH] = [256, 257, -1];

interface Node {
  symbol: number;
  weight: number;
  /** Its place in the list, which runs from the heaviest to the lightest. */
  at: number;
  parent?: Node;
  /** For a 0 bit and for a 1 bit. */
  children: Node[];
}

const nodeOf = (symbol: number, weight: number, children: Node[] = []): Node => ({ symbol, weight, at: 0, children });

function buildTree(weights: string[]): Node[] {
  const list: Node[] = [];
  const insert = (node: Node): void =>
    void list.splice(list.findLastIndex(({ weight }) => weight >= node.weight) + 1, 0, node);
  weights.forEach((digits, group) =>
    digits.match(/../g)!.forEach((weight, i) => insert(nodeOf(group * 0x40 + i, parseInt(weight, 16)))),
  );
  for (const symbol of [END, NEW_SYMBOL]) insert(nodeOf(symbol, 1));
  for (let joined = 0; joined + 1 < list.length; joined += 2) {
    const children = [list.at(-joined - 1)!, list.at(-joined - 2)!];
    const parent = nodeOf(BRANCH, children[0].weight + children[1].weight, children);
    for (const child of children) child.parent = parent;
    insert(parent);
  }
  list.forEach((node, at) => (node.at = at));
  return list;
}

/** Makes a node and those above it heavier by one, each trading places with the first that it now outweighs. */
function promote(list: Node[], leaf: Node): void {
  for (let node: Node | undefined = leaf; node; node = node.parent) {
    node.weight++;
    let other: Node = node;
    while (other.at > 0 && list[other.at - 1].weight < node.weight) other = list[other.at - 1];
    if (other === node) continue;
    const [mine, theirs] = [node, other].map((child) => child.parent!.children.indexOf(child));
    [node.parent!.children[mine], other.parent!.children[theirs]] = [other, node];
    [node.parent, other.parent, node.at, other.at] = [other.parent, node.parent, other.at, node.at];
    [list[node.at], list[other.at]] = [node, other];
  }
}

function addSymbol(list: Node[], symbol: number): void {
  const lightest = list.at(-1)!;
  const [moved, added] = [nodeOf(lightest.symbol, lightest.weight), nodeOf(symbol, 0)];
  for (const node of [moved, added]) Object.assign(node, { parent: lightest, at: list.push(node) - 1 });
  Object.assign(lightest, { symbol: BRANCH, children: [added, moved] });
  promote(list, added);
  promote(list, added);
}

/** The Huffman code of sounds in an MPQ. Gives the number of bytes written. */
export function unhuffman(input: Uint8Array, out: Uint8Array): number {
  const weights = WEIGHTS[input[0]];
  if (!weights) throw new ReadError(`it uses the Huffman table ${input[0]}, and only those for sound are known`);
  const list = buildTree(weights);
  let position = 8;
  const bit = (): number => {
    if (position >= input.length * 8) throw new ReadError('the Huffman data ends early');
    return (input[position >>> 3] >> (position++ & 7)) & 1;
  };
  for (let written = 0; written < out.length; written++) {
    let node = list[0];
    while (node.symbol === BRANCH) node = node.children[bit()];
    if (node.symbol === END) return written;
    out[written] = node.symbol;
    if (node.symbol !== NEW_SYMBOL) continue;
    if (list.length > 4 * END) throw new ReadError('the Huffman data is damaged');
    out[written] = Array.from({ length: 8 }, bit).reduce((byte, value, i) => byte | (value << i), 0);
    addSymbol(list, out[written]);
  }
  return out.length;
}
