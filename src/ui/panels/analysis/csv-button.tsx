import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { useDocument } from '../../../viewer/context.tsx';
import { save } from '../../../widgets/save.ts';

/** Without it, Excel reads UTF-8 in the system's code page. */
const BYTE_ORDER_MARK = '\uFEFF';

export function CsvButton({ what, make }: { what: 'report' | 'camps'; make(): string }): ReactNode {
  const doc = useDocument();
  const name = `${doc.fileName.replace(/^.*[\\/]|\.\w+$/g, '')}-${what}.csv`;
  return (
    <button type="button" className="button" onClick={() => save(name, BYTE_ORDER_MARK + make())}>
      <Download size={15} aria-hidden /> Save the {what} as CSV
    </button>
  );
}
