import { TriangleAlert, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useDocument, useDocumentState, useViewer, useViewerState, WithDocument } from '../../viewer/context.tsx';
import { IconButton } from '../../widgets/buttons.tsx';

export function Notices(): ReactNode {
  const { store, opener, options } = useViewer();
  const loading = useViewerState((state) => state.loading);
  const error = useViewerState((state) => state.error);
  const graphicsProblem = useViewerState((state) => state.graphicsProblem);
  // In an embed with no map the error is all that there is to see.
  const isAll = useViewerState((state) => options.isEmbedded && !state.doc);
  return (
    <div className={isAll && error ? 'notices alone' : 'notices'}>
      {error && (
        <Problem text={error}>
          {!isAll && <IconButton icon={X} label="Dismiss" onClick={() => store.setState({ error: null })} />}
        </Problem>
      )}
      {graphicsProblem && <Problem text={graphicsProblem} />}
      {loading ? (
        <Progress step={loading.step} detail={loading.name} share={loading.progress} label="Opening the map">
          {!isAll && <IconButton icon={X} label="Cancel" onClick={() => opener.cancel()} />}
        </Progress>
      ) : (
        <WithDocument>
          <DocumentProgress />
        </WithDocument>
      )}
    </div>
  );
}

function DocumentProgress(): ReactNode {
  const { fileName } = useDocument();
  const { isPlacing, art, modelsTried, modelsInAll } = useDocumentState((state) => state);
  if (isPlacing) return <Progress step="Placing objects" detail={fileName} share={0.8} label="Opening the map" />;
  if (!art || art.isComplete) return null;
  const detail = modelsInAll > 0 ? `${modelsTried} of ${modelsInAll} models` : '';
  return (
    <Progress
      step="Loading real art"
      detail={detail}
      share={modelsTried / (modelsInAll || 1)}
      label="Loading real art"
    />
  );
}

function Problem({ text, children }: { text: string; children?: ReactNode }): ReactNode {
  return (
    <div className="notice card error">
      <TriangleAlert size={18} aria-hidden />
      <p role="alert">{text}</p>
      {children}
    </div>
  );
}

interface ProgressProps {
  step: string;
  detail: string;
  share: number;
  label: string;
  children?: ReactNode;
}

function Progress({ step, detail, share, label, children }: ProgressProps): ReactNode {
  return (
    <div className="notice card" role="status">
      <p>
        {step}… <span className="muted">{detail}</span>
        <progress value={share} aria-label={label} />
      </p>
      {children}
    </div>
  );
}
