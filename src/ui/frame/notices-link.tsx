import type { ReactNode } from 'react';

export function NoticesLink(): ReactNode {
  return (
    <a className="link" href="third-party-notices.txt" target="_blank" rel="noopener">
      Third-party licences
    </a>
  );
}
