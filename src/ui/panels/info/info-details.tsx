import type { ReactNode } from 'react';
import { tileType } from '../../../catalog/tiles.ts';
import { mapFlagWords } from '../../../catalog/words.ts';
import type { CampaignInfo } from '../../../formats/w3f.ts';
import { useMap } from '../../../viewer/context.tsx';
import { Facts, Section, Tags } from '../../../widgets/facts.tsx';
import { count } from '../../../widgets/format.ts';
import { MapText } from '../../../widgets/map-text.tsx';
import { Players, StartsAndForces } from './players.tsx';
import { Rules } from './rules.tsx';
import { Environment, Screens, Versions } from './settings-sections.tsx';
import { TextOptions } from './text-options.tsx';

/** The players, and folded under them all else that the map says of itself. */
export default function InfoDetails(): ReactNode {
  const { info, terrain, campaign, types, doodads, units, sources } = useMap();
  const tileset = terrain?.tileset ?? info?.tileset ?? '';
  const fromScript = Object.entries(sources).filter(([, source]) => source === 'script');
  return (
    <>
      {campaign && <Campaign campaign={campaign} />}
      {info && (
        <>
          <Players info={info} />
          <StartsAndForces info={info} />
          <Screens info={info} />
          <Section title="Options" isFolded>
            <Tags tags={mapFlagWords(info.flags)} />
          </Section>
          <Environment info={info} />
          <Rules info={info} types={types} />
        </>
      )}
      <Section title="Terrain and objects" isFolded>
        <div className="stack">
          <Facts
            facts={[
              ['Size', terrain && `${terrain.width} × ${terrain.height} tiles`],
              ['Playable', info?.playableWidth ? `${info.playableWidth} × ${info.playableHeight} tiles` : ''],
              ['Tileset', tileset && `${tileset}${terrain?.customTileset ? ', customised' : ''}`],
              ['Doodads', count(doodads.count)],
              ['Units and items', count(units.filter((unit) => unit.id !== 'sloc').length)],
              ['From the script', fromScript.map(([what]) => what).join(', ')],
            ]}
          />
          <Tags tags={[...new Set(terrain?.groundTiles)].map((id) => `${tileType(id, tileset).name} (${id})`)} />
        </div>
      </Section>
      <Versions info={info} terrain={terrain} />
      <TextOptions />
    </>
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
