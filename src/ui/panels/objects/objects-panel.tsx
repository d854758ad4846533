import { ChevronDown, ChevronRight, Eye, EyeOff } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import type { ObjectRef } from '../../../scene-data/instances.ts';
import { teamColour } from '../../../scene-data/team-colour.ts';
import { reveal } from '../../../viewer/navigate.ts';
import { useDerived, useDocument, useDocumentState, useMap, useViewer } from '../../../viewer/context.tsx';
import { isSame } from '../../../viewer/selection.ts';
import type { PageMap } from '../../../worker/messages.ts';
import { IconButton } from '../../../widgets/buttons.tsx';
import { Swatch } from '../../../widgets/facts.tsx';
import { coordinates, count } from '../../../widgets/format.ts';
import { VirtualList } from '../../../widgets/virtual-list.tsx';
import { positionOf, type ObjectGroup } from '../../../viewer/describe.ts';
import { SourceNote } from '../source-note.tsx';

/** An owner or kind with its types, or one type. */
interface Branch {
  key: string;
  label: string;
  groups: ObjectGroup[];
  children?: Branch[];
}

type Row = Branch | ObjectRef;

function treeOf(groups: Map<string, ObjectGroup>): Branch[] {
  const order = new Intl.Collator('en', { numeric: true });
  const sorted = [...groups.values()].toSorted(
    (a, b) => (a.player ?? 99) - (b.player ?? 99) || order.compare(a.name, b.name),
  );
  const headings = new Map<string, Required<Branch>>();
  for (const group of sorted) {
    const branch = headings.get(group.heading) ?? {
      key: group.heading,
      label: group.heading,
      groups: [],
      children: [],
    };
    headings.set(group.heading, branch);
    branch.groups.push(group);
    branch.children.push({ key: group.key, label: group.name, groups: [group] });
  }
  return [...headings.values()];
}

export function ObjectsPanel(): ReactNode {
  const [doc, map] = [useDocument(), useMap()];
  const groups = useDerived(() => doc.groups);
  const tree = useMemo(() => treeOf(groups), [groups]);
  // Owners and kinds start open and types closed; this holds the ones that the user has flipped.
  const [flipped, setFlipped] = useState<ReadonlySet<string>>(new Set());
  const rows = useMemo(() => {
    const expand = (branch: Branch): Row[] => {
      if (flipped.has(branch.key) === Boolean(branch.children)) return [branch];
      return ([branch] as Row[]).concat(branch.children?.flatMap(expand) ?? branch.groups[0].members);
    };
    return tree.flatMap(expand);
  }, [tree, flipped]);
  const flip = (key: string): void =>
    setFlipped(new Set(flipped.has(key) ? [...flipped].filter((other) => other !== key) : [...flipped, key]));

  return (
    <>
      <SourceNote source={map.sources.units} what="units" />
      <VirtualList label="Placed objects" count={rows.length}>
        {(index) => {
          const row = rows[index];
          if (!('key' in row)) return <MemberRow map={map} member={row} />;
          return (
            <BranchRow
              branch={row}
              isOpen={flipped.has(row.key) !== Boolean(row.children)}
              onFlip={() => flip(row.key)}
            />
          );
        }}
      </VirtualList>
    </>
  );
}

function BranchRow({ branch, isOpen, onFlip }: { branch: Branch; isOpen: boolean; onFlip(): void }): ReactNode {
  const { label, groups, children } = branch;
  const doc = useDocument();
  const isHidden = useDocumentState((state) => groups.every((group) => state.hidden.has(group.key)));
  const Chevron = isOpen ? ChevronDown : ChevronRight;
  const [{ player, id }] = groups;
  return (
    <div className={`row ${children ? 'heading' : 'indent-1'} ${isHidden ? 'hidden' : ''}`}>
      <button type="button" className="row-main" aria-expanded={isOpen} onClick={onFlip}>
        <Chevron size={14} aria-hidden />
        {children && player !== null && <Swatch colour={teamColour(player)} />}
        <span className="name">{label}</span>
        {!children && <code>{id}</code>}
        <span className="count">{count(groups.reduce((sum, group) => sum + group.members.length, 0))}</span>
      </button>
      <IconButton
        icon={isHidden ? EyeOff : Eye}
        label={`${isHidden ? 'Show' : 'Hide'} ${label}`}
        onClick={() =>
          doc.setHidden(
            groups.map((group) => group.key),
            !isHidden,
          )
        }
      />
    </div>
  );
}

function MemberRow({ map, member }: { map: PageMap; member: ObjectRef }): ReactNode {
  const viewer = useViewer();
  const isSelected = useDocumentState((state) => isSame(state.selection, member));
  return (
    <div className="row indent-2">
      <button type="button" className="row-main" aria-current={isSelected} onClick={() => reveal(viewer, member)}>
        at {coordinates(...positionOf(map, member).slice(0, 2))}
      </button>
    </div>
  );
}
