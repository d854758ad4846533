import { Component, type ReactNode } from 'react';
import { messageOf } from '../../formats/reader.ts';
import { useViewer } from '../../store/viewer.ts';
import { closeRelative } from '../../store/relative.ts';
import { useUi } from '../ui-state.ts';

/** Keeps a part that fails, or whose code cannot be fetched, from taking the page and the open map with it. */
export class Contained extends Component<{ children: ReactNode }, { hasFailed: boolean }> {
  override state = { hasFailed: false };

  static getDerivedStateFromError(): { hasFailed: boolean } {
    return { hasFailed: true };
  }

  override componentDidCatch(error: unknown): void {
    useViewer.setState({ error: `This view could not be shown: ${messageOf(error)}.` });
    useUi.setState({ inside: null, dialog: null });
    closeRelative();
  }

  override render(): ReactNode {
    return this.state.hasFailed ? null : this.props.children;
  }
}
