import { TriangleAlert, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useArtProgress } from '../../store/art.ts';
import { cancelOpening } from '../../store/open.ts';
import { useViewer } from '../../store/viewer.ts';
import { IconButton } from '../common/buttons.tsx';

export function Notices(): ReactNode {
  const loading = useViewer((state) => state.loading);
  const error = useViewer((state) => state.error);
  const graphicsProblem = useViewer((state) => state.graphicsProblem);
  const art = useViewer((state) => state.art);
  const { tried, total } = useArtProgress();
  return (
    <div className="notices">
      {error && (
        <div className="notice card error">
          <TriangleAlert size={18} aria-hidden />
          <p role="alert">{error}</p>
          <IconButton icon={X} label="Dismiss" onClick={() => useViewer.setState({ error: null })} />
        </div>
      )}
      {graphicsProblem && (
        <div className="notice card error">
          <TriangleAlert size={18} aria-hidden />
          <p role="alert">{graphicsProblem}</p>
        </div>
      )}
      {!loading && art && !art.isComplete && (
        <div className="notice card" role="status">
          <p>
            Loading real art…{' '}
            {total > 0 && (
              <span className="muted">
                {tried} of {total} models
              </span>
            )}
            <progress value={tried / (total || 1)} aria-label="Loading real art" />
          </p>
        </div>
      )}
      {loading && (
        <div className="notice card" role="status">
          <p>
            {loading.stage}… <span className="muted">{loading.name}</span>
            <progress value={loading.progress} aria-label="Opening the map" />
          </p>
          <IconButton icon={X} label="Cancel" onClick={cancelOpening} />
        </div>
      )}
    </div>
  );
}
