import { ChevronDown, ChevronRight, type LucideIcon } from 'lucide-react';
import { useDeferredValue, useMemo, useState, type ReactNode } from 'react';
import { MapText } from '../../widgets/map-text.tsx';
import { VirtualList } from '../../widgets/virtual-list.tsx';
import { Filter, matcher } from './filter.tsx';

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
  const rows = useMemo(
    () =>
      rowsOf(nodes, (node) => isSearching || flipped.has(node.key) !== startsOpen, query ? matcher(query) : undefined),
    [nodes, flipped, startsOpen, query, isSearching],
  );
  const flip = (key: string): void =>
    setFlipped(new Set(flipped.has(key) ? [...flipped].filter((other) => other !== key) : [...flipped, key]));

  return (
    <div className="master">
      <div className="toolbar">
        <Filter label={`Search ${label}`} value={search?.query ?? ownQuery} onChange={search?.onChange ?? setQuery} />
      </div>
      {children}
      <VirtualList label={`List of ${label}`} count={rows.length} rowHeight={26}>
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
