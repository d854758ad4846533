import { useEffect, useState, type ReactNode } from 'react';
import { messageOf } from '../errors.ts';
import { Cancelled } from '../client/lifetime.ts';
import type { WorkerClient } from '../client/worker-client.ts';
import type { Answer } from '../viewer/replies.ts';
import type { MessageName, ReplyOf, RequestOf } from '../worker/messages.ts';

/** The worker's reply for this component alone, asked for again whenever the request changes. */
export function useAnswer<Name extends MessageName>(
  worker: WorkerClient,
  name: Name,
  ...request: RequestOf<Name>
): Answer<ReplyOf<Name>> {
  const key = JSON.stringify(request);
  const [state, setState] = useState<Answer<ReplyOf<Name>> & { key?: string }>({});
  useEffect(() => {
    let isWanted = true;
    worker.ask(name, ...(JSON.parse(key) as RequestOf<Name>)).then(
      (reply) => isWanted && setState({ key, reply }),
      (error: unknown) => isWanted && !(error instanceof Cancelled) && setState({ key, error: messageOf(error) }),
    );
    return () => void (isWanted = false);
  }, [worker, name, key]);
  return state.key === key ? state : {};
}

export function Empty({ children }: { children: ReactNode }): ReactNode {
  return <p className="empty">{children}</p>;
}

export function Awaited<T>({ answer, children }: { answer: Answer<T>; children(reply: T): ReactNode }): ReactNode {
  if (answer.error)
    return (
      <p className="empty" role="alert">
        {answer.error}.
      </p>
    );
  return answer.reply === undefined ? (
    <p className="empty" role="status">
      Working…
    </p>
  ) : (
    children(answer.reply)
  );
}
