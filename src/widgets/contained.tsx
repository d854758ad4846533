import { Component, type ReactNode } from 'react';
import { ViewerContext } from '../viewer/context.tsx';
import type { Viewer } from '../viewer/viewer.ts';

interface Props {
  /** Completes "The … could not be shown". */
  name: string;
  /** A part that has failed is tried again when this changes, or when it is mounted anew. */
  retryOn?: unknown;
  onFailure?(): void;
  children: ReactNode;
}

interface State {
  hasFailed: boolean;
  retryOn?: unknown;
}

/** Keeps a part that fails, or whose code cannot be fetched, from taking the rest with it. Works in the scene too. */
export class Contained extends Component<Props, State> {
  static override contextType = ViewerContext;
  declare context: Viewer;
  override state: State = { hasFailed: false, retryOn: this.props.retryOn };

  static getDerivedStateFromError(): Partial<State> {
    return { hasFailed: true };
  }

  static getDerivedStateFromProps({ retryOn }: Props, state: State): State | null {
    return retryOn === state.retryOn ? null : { hasFailed: false, retryOn };
  }

  override componentDidCatch(error: unknown): void {
    this.context.report(`The ${this.props.name} could not be shown:`, error);
    this.props.onFailure?.();
  }

  override render(): ReactNode {
    return this.state.hasFailed ? null : this.props.children;
  }
}
