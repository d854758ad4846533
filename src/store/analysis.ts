import { create } from 'zustand';
import type { Place } from '../analysis/buckets.ts';
import type { Route } from '../analysis/routes.ts';
import { ON_FOOT, type Travel } from '../analysis/travel.ts';
import type { ReplyOf } from '../worker/messages.ts';
import { askWorker } from './ask.ts';
import { useViewer } from './viewer.ts';

export interface AnalysisState {
  travel: Travel;
  /** In map units a second. */
  speed: number;
  /** Null until it is asked for, and while it is being worked out. */
  result: ReplyOf<'analyse'> | null;
  /** The measure tool's points so far; null while the tool is off. */
  points: Place[] | null;
  /** Undefined while there is nothing to show; null if there is no way. */
  route: Route | null | undefined;
}

const FOOTMAN_SPEED = 270;

export const useAnalysis = create<AnalysisState>(() => ({
  travel: ON_FOOT,
  speed: FOOTMAN_SPEED,
  result: null,
  points: null,
  route: undefined,
}));

let askedFor: unknown[] = [];

/** Has the analysis worked out, unless it is there or on its way. */
export async function needAnalysis(): Promise<void> {
  const { doc, terrain } = useViewer.getState();
  const { travel } = useAnalysis.getState();
  if (!terrain || (askedFor[0] === doc?.id && askedFor[1] === travel)) return;
  const own = (askedFor = [doc?.id, travel]);
  const result = await askWorker((worker) => worker.ask('analyse', travel));
  if (result && askedFor === own) useAnalysis.setState({ result });
}

export async function measure(points: Place[] | null): Promise<void> {
  useAnalysis.setState({ points, route: undefined });
  if (points?.length !== 2) return;
  const route = await askWorker((worker) => worker.ask('route', points[0], points[1], useAnalysis.getState().travel));
  if (useAnalysis.getState().points === points) useAnalysis.setState({ route });
}

export const toggleMeasuring = (): void =>
  void measure(useAnalysis.getState().points || !useViewer.getState().terrain ? null : []);

/** A third point begins the next measurement. */
export function addPoint(point: Place): void {
  const { points } = useAnalysis.getState();
  void measure(points?.length === 1 ? [points[0], point] : [point]);
}

export function setTravel(changes: Partial<Travel>): void {
  const { travel, points } = useAnalysis.getState();
  useAnalysis.setState({ travel: { ...travel, ...changes }, result: null });
  void measure(points && [...points]);
}

useViewer.subscribe(({ doc }, before) => {
  if (doc?.id === before.doc?.id) return;
  askedFor = [];
  useAnalysis.setState({ result: null, points: null, route: undefined });
});
