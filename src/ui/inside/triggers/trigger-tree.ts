import { FileCode, MessageSquare, Variable, Zap } from 'lucide-react';
import type { ReplyOf } from '../../../worker/messages.ts';
import type { TreeNode } from '../tree.tsx';

export const HEADER = 'header';
export const VARIABLES = 'variables';

const ICONS = { trigger: Zap, comment: MessageSquare, script: FileCode };
const MAX_DEPTH = 50;

/** A trigger's key is its index. Whatever names no known folder stands at the top. */
export function triggerTree({ folders, triggers, variables, header, headerComment }: ReplyOf<'triggers'>): TreeNode[] {
  const top: TreeNode[] = [];
  if (header || headerComment) top.push({ key: HEADER, label: 'Custom script', icon: FileCode });
  if (variables.length > 0)
    top.push({ key: VARIABLES, label: 'Variables', icon: Variable, detail: String(variables.length) });

  // A folder can only lie in an earlier one, so a damaged file cannot make a circle.
  const known = new Map<number, { children: TreeNode[]; depth: number }>();
  folders.forEach(({ id, name, parent }, index) => {
    const outer = known.get(parent);
    const { children: siblings, depth } = outer && outer.depth < MAX_DEPTH ? outer : { children: top, depth: 0 };
    const children: TreeNode[] = [];
    siblings.push({ key: `folder ${index}`, label: name, children });
    known.set(id, { children, depth: depth + 1 });
  });
  triggers.forEach(({ name, kind, folder, enabled, isCustomText }, index) => {
    const icon = ICONS[isCustomText && kind === 'trigger' ? 'script' : kind];
    (known.get(folder)?.children ?? top).push({
      key: String(index),
      label: name,
      icon,
      isDimmed: !enabled,
      detail: enabled || kind === 'comment' ? '' : 'off',
    });
  });
  return top;
}
