import type { ReactNode } from 'react';
import { tileType, TILESET_NAMES } from '../../../catalog/tiles.ts';
import { mapFlagWords } from '../../../catalog/words.ts';
import type { CampaignInfo } from '../../../formats/w3f.ts';
import type { Warning } from '../../../map/types.ts';
import { useDocument, useMap } from '../../../viewer/context.tsx';
import { Facts, Section, Tags } from '../../../widgets/facts.tsx';
import { count } from '../../../widgets/format.ts';
import { MapText } from '../../../widgets/map-text.tsx';
import { PictureView } from '../../../widgets/picture.tsx';
import { Environment, Screens, Versions } from './settings-sections.tsx';
import { Players } from './players.tsx';
import { Rules } from './rules.tsx';
import { TextOptions } from './text-options.tsx';

export function InfoPanel(): ReactNode {
  const { picture } = useDocument();
  const map = useMap();
  const { info, terrain, campaign } = map;
  const tileset = terrain?.tileset ?? info?.tileset ?? '';
  const fromScript = Object.entries(map.sources).filter(([, source]) => source === 'script');
  return (
    <div className="prose">
      {map.warnings.length > 0 && <Warnings warnings={map.warnings} />}
      <div className="cover">
        {picture && <PictureView picture={picture} label="The map’s own minimap picture" />}
        <div>
          <p className="title">
            <MapText text={info?.name ?? ''} />
          </p>
          {info?.author && (
            <p className="muted">
              by <MapText text={info.author} />
            </p>
          )}
        </div>
      </div>
      {info?.description && (
        <p>
          <MapText text={info.description} />
        </p>
      )}
      <Facts
        facts={[
          ['Suggested players', info?.suggestedPlayers && <MapText text={info.suggestedPlayers} />],
          ['Size', terrain && `${terrain.width} × ${terrain.height} tiles`],
          ['Playable', info?.playableWidth ? `${info.playableWidth} × ${info.playableHeight} tiles` : ''],
          [
            'Tileset',
            tileset &&
              `${TILESET_NAMES[tileset] ?? 'Unknown'} (${tileset})${terrain?.customTileset ? ', customised' : ''}`,
          ],
          [
            'Objects',
            `${count(map.doodads.count)} doodads, ${count(map.units.filter((unit) => unit.id !== 'sloc').length)} units and items`,
          ],
          ['From the script', fromScript.map(([what]) => what).join(', ')],
        ]}
      />
      {campaign && <Campaign campaign={campaign} />}
      {info && (
        <>
          <Players info={info} />
          <Section title="Options">
            <Tags tags={mapFlagWords(info.flags)} />
          </Section>
          <Screens info={info} />
          <Environment info={info} />
          <Rules info={info} types={map.types} />
        </>
      )}
      <Section title="Ground textures" count={terrain?.groundTiles.length ?? 0}>
        <Tags tags={[...new Set(terrain?.groundTiles)].map((id) => `${tileType(id, tileset).name} (${id})`)} />
      </Section>
      <Versions info={info} terrain={terrain} />
      <TextOptions />
    </div>
  );
}

function Warnings({ warnings }: { warnings: Warning[] }): ReactNode {
  return (
    <ul className="warnings" aria-label="Warnings">
      {warnings.map(({ member, message }, index) => (
        <li key={index}>
          <code>{member}</code> {message}.
        </li>
      ))}
    </ul>
  );
}

function Campaign({ campaign }: { campaign: CampaignInfo }): ReactNode {
  const text = (value: string): ReactNode => value && <MapText text={value} />;
  return (
    <Section title="Campaign">
      <Facts
        facts={[
          ['Name', text(campaign.name)],
          ['Author', text(campaign.author)],
          ['Description', text(campaign.description)],
          ['Difficulty', text(campaign.difficulty)],
          ['Difficulty levels', campaign.flags & 1 ? 'Variable' : 'Fixed'],
          ['Needs the expansion', campaign.flags & 2 ? 'Yes' : 'No'],
          ['Maps', campaign.maps.length],
          ['Saves', campaign.saves],
          ['Editor', campaign.editorVersion],
        ]}
      />
    </Section>
  );
}
