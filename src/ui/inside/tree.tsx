import { ChevronDown, ChevronRight, type LucideIcon } from 'lucide-react';
import { useDeferredValue, useMemo, useState, type ReactNode } from 'react';
import { MapText } from '../../widgets/map-text.tsx';
import { VirtualList } from '../../widgets/virtual-list.tsx';
import { Filter, matcher } from '../../widgets/filter.tsx';

/** A folder if it has `children`. */
export interface TreeNode {
  key: string;
  label: string;
  detail?: string;
  icon?: LucideIcon;
  isDimmed?: boolean;
  children?: TreeNode[];
}

interface Row {
  node: TreeNode;
  depth: number;
}

/** A tree with no more rows than this starts with its folders open. */
const MAX_OPEN_ROWS = 40;
const MAX_INDENT = 10;

function rowsOf(
  nodes: TreeNode[],
  isOpen: (node: TreeNode) => boolean,
  matches?: (text: string) => boolean,
  depth = 0,
): Row[] {
  return nodes.flatMap((node) => {
    if (!node.children) return !matches || matches(`${node.label} ${node.key}`) ? [{ node, depth }] : [];
    const inner = matches || isOpen(node) ? rowsOf(node.children, isOpen, matches, depth + 1) : [];
    return matches && inner.length === 0 ? [] : [{ node, depth }, ...inner];
  });
}

/** The keys of the folders around a node; undefined if it is not there. */
function foldersAround(nodes: TreeNode[], key: string | undefined): string[] | undefined {
  for (const node of nodes) {
    if (node.key === key) return [];
    const inner = node.children && foldersAround(node.children, key);
    if (inner) return [node.key, ...inner];
  }
  return undefined;
}

interface Props {
  label: string;
  nodes: TreeNode[];
  current: string | undefined;
  onChoose(key: string): void;
  /** Replaces the filter by label, for a caller that searches by itself. */
  search?: { query: string; onChange(query: string): void };
  /** Shown above the list. */
  children?: ReactNode;
}

export function Tree({ label, nodes, current, onChoose, search, children }: Props): ReactNode {
  const [ownQuery, setQuery] = useState('');
  const query = useDeferredValue(ownQuery);
  const [flipped, setFlipped] = useState<ReadonlySet<string>>(new Set());
  const isSearching = Boolean(search?.query || query);
  const startsOpen = useMemo(() => rowsOf(nodes, () => true).length <= MAX_OPEN_ROWS, [nodes]);
  // A link may lead into a closed folder.
  const [revealed, setRevealed] = useState<string>();
  const around = current === revealed ? undefined : foldersAround(nodes, current);
  if (around) {
    setRevealed(current);
    setFlipped(new Set(startsOpen ? [...flipped].filter((key) => !around.includes(key)) : [...flipped, ...around]));
  }
  const rows = useMemo(
    () =>
      rowsOf(nodes, (node) => isSearching || flipped.has(node.key) !== startsOpen, query ? matcher(query) : undefined),
    [nodes, flipped, startsOpen, query, isSearching],
  );
  // Only for a new choice, so that opening a folder does not scroll the list.
  const [scrolled, setScrolled] = useState({ key: '', row: -1 });
  if (current !== undefined && current === revealed && scrolled.key !== current) {
    setScrolled({ key: current, row: rows.findIndex(({ node }) => node.key === current) });
  }
  const flip = (key: string): void =>
    setFlipped(new Set(flipped.has(key) ? [...flipped].filter((other) => other !== key) : [...flipped, key]));

  return (
    <div className="master">
      <div className="toolbar">
        <Filter label={`Search ${label}`} value={search?.query ?? ownQuery} onChange={search?.onChange ?? setQuery} />
      </div>
      {children}
      <VirtualList label={`List of ${label}`} count={rows.length} current={scrolled.row} rowHeight={26}>
        {(index) => {
          const { node, depth } = rows[index];
          const isOpen = isSearching || flipped.has(node.key) !== startsOpen;
          const Icon = node.children ? (isOpen ? ChevronDown : ChevronRight) : node.icon;
          return (
            <div className={node.isDimmed ? 'row muted' : 'row'}>
              <button
                type="button"
                className="row-main"
                style={{ paddingLeft: 10 + Math.min(depth, MAX_INDENT) * 14 }}
                aria-expanded={node.children && isOpen}
                aria-current={node.key === current}
                onClick={() => (node.children ? flip(node.key) : onChoose(node.key))}
              >
                {Icon && <Icon size={14} aria-hidden />}
                <span className="name">
                  <MapText text={node.label || '(no name)'} />
                </span>{' '}
                <span className="count">{node.detail}</span>
              </button>
            </div>
          );
        }}
      </VirtualList>
    </div>
  );
}
