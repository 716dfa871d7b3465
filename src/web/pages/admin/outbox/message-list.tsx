import { useQuery } from '@apollo/client/react';
import { useState, type ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import {
  AdminMessagesDocument,
  AdminResendMessageDocument,
  type OutboxFilter,
} from '../../generated/operations.js';
import { More } from '../../ui/more.js';
import { List, Notice } from '../../ui/surfaces.js';
import { FRESH, useChange } from '../parts/requests.js';
import { Unloaded } from '../parts/unloaded.js';
import { MessageRow } from './message-row.js';

const PAGE_SIZE = 20;
const POLL_MS = 3000;

export function MessageList({ filter }: { filter: OutboxFilter }): ReactNode {
  const t = useTranslations('outbox');
  const change = useChange();
  const [hasResent, setResent] = useState(false);
  // A poll would cut the list back to its first page.
  const [hasMorePages, setMorePages] = useState(false);
  const { data, error, fetchMore } = useQuery(AdminMessagesDocument, {
    ...FRESH,
    variables: { filter, first: PAGE_SIZE },
    pollInterval: hasMorePages ? 0 : POLL_MS,
    skipPollAttempt: () => document.hidden,
  });
  if (error || !data) return <Unloaded error={error} />;

  async function resend(id: string): Promise<void> {
    setResent(false);
    await change(AdminResendMessageDocument, { id });
    setResent(true);
    setMorePages(false);
  }

  const { nodes, pageInfo } = data.outboxMessages;
  const isFiltered = Object.values(filter).some(Boolean);
  return (
    <>
      {hasResent && <Notice tone="success">{t('resent')}</Notice>}
      <List empty={isFiltered ? t('noneMatch') : t('none')}>
        {nodes.map((message) => (
          <MessageRow key={message.id} message={message} resend={() => resend(message.id)} />
        ))}
      </List>
      <More
        pageInfo={pageInfo}
        fetchMore={(options) => {
          setMorePages(true);
          return fetchMore(options);
        }}
      />
    </>
  );
}
