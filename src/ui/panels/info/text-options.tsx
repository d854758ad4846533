import type { ReactNode } from 'react';
import type { Encoding } from '../../../formats/text/decode.ts';
import { useDocument, useViewer } from '../../../viewer/context.tsx';
import { Facts, Section } from '../../../widgets/facts.tsx';

const ENCODINGS: Record<Encoding, string> = {
  'utf-8': 'UTF-8',
  gbk: 'Simplified Chinese (GBK)',
  big5: 'Traditional Chinese (Big5)',
  'euc-kr': 'Korean (EUC-KR)',
  'windows-1251': 'Cyrillic (1251)',
  'windows-1252': 'Western (1252)',
};

const languageOf = (locale: string): string =>
  new Intl.DisplayNames('en', { type: 'language' }).of(`${locale.slice(0, 2)}-${locale.slice(2)}`) ?? locale;

export function TextOptions(): ReactNode {
  const { opener } = useViewer();
  const { map, request } = useDocument();
  const encoding = (
    <select
      aria-label="Text encoding"
      value={request.encoding ?? ''}
      onChange={({ target }) => void opener.reopen({ encoding: (target.value as Encoding) || undefined })}
    >
      <option value="">{request.encoding ? 'Detect' : `Detected: ${ENCODINGS[map.encoding]}`}</option>
      {Object.entries(ENCODINGS).map(([value, label]) => (
        <option key={value} value={value}>
          {label}
        </option>
      ))}
    </select>
  );
  const translation = map.locales.length > 0 && (
    <select
      aria-label="Translation"
      value={request.locale ?? ''}
      onChange={({ target }) => void opener.reopen({ locale: target.value || undefined })}
    >
      <option value="">Original</option>
      {map.locales.map((locale) => (
        <option key={locale} value={locale}>
          {languageOf(locale)}
        </option>
      ))}
    </select>
  );
  return (
    <Section
      title="Text and language"
      isFolded={map.locales.length === 0 && map.encoding === 'utf-8' && !request.encoding}
    >
      <Facts
        facts={[
          ['Encoding', encoding],
          ['Translation', translation],
        ]}
      />
    </Section>
  );
}
