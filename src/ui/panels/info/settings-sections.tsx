import type { ReactNode } from 'react';
import { TILESET_NAMES } from '../../../catalog/tiles.ts';
import {
  artModeWords,
  crestName,
  dataSetName,
  dataVersionName,
  fogStyleName,
  weatherName,
} from '../../../catalog/words.ts';
import type { Terrain } from '../../../formats/w3e.ts';
import { FLAG_FOG, FLAG_WATER_TINT, type HdWater, type MapInfo, type Screen } from '../../../formats/w3i-types.ts';
import { ColourValue, Facts, Section, type Fact } from '../../../widgets/facts.tsx';
import { coordinates, decimal } from '../../../widgets/format.ts';
import { MapText } from '../../../widgets/map-text.tsx';

function screenFacts({ title, subtitle, text, model }: Screen): Fact[] {
  const shown = (value: string): ReactNode => value.trim() && <MapText text={value} />;
  return [
    ['Title', shown(title)],
    ['Subtitle', shown(subtitle)],
    ['Text', shown(text)],
    ['Model', model],
  ];
}

export function Screens({ info: { loadingScreen, prologue } }: { info: MapInfo }): ReactNode {
  const { preset, crest, model } = loadingScreen;
  const prologueFacts = screenFacts(prologue);
  return (
    <>
      <Section title="Loading screen" isFolded>
        <Facts
          facts={[
            ...screenFacts(loadingScreen),
            ['Background', preset >= 0 ? `Preset ${preset}` : model ? 'Imported' : 'Default'],
            ['Crest', crest !== null && crestName(crest)],
          ]}
        />
      </Section>
      {prologueFacts.some(([, value]) => value) && (
        <Section title="Prologue" isFolded>
          <Facts facts={prologueFacts} />
        </Section>
      )}
    </>
  );
}

const hdWaterWords = (water: HdWater): string =>
  `opacity ${water.minOpacity} to ${water.maxOpacity}, reflectivity ${water.reflectivity}, environment reflectivity ` +
  `${water.environmentReflectivity}, emissivity ${water.emissivity}, edge softness ${water.edgeSoftness}, waves ` +
  `${water.waveDisplacement}, wave normals ${water.waveNormalStrength}`;

export function Environment({ info }: { info: MapInfo }): ReactNode {
  const { fog, extendedFog: more, waterTint, hdWater, margins, cameraBounds, cameraDistance: zoom } = info;
  const hasFog = fog !== null && (info.flags & FLAG_FOG) !== 0;
  const colour = (value: readonly number[] | null | undefined | false): ReactNode =>
    value && <ColourValue colour={value} />;
  return (
    <Section title="Environment" isFolded>
      <Facts
        facts={[
          [
            'Fog',
            hasFog
              ? `${fogStyleName(fog.style)}, from ${decimal(fog.start)} to ${decimal(fog.end)}, density ${decimal(fog.density, 4)}`
              : 'Off',
          ],
          ['Fog colour', colour(hasFog && fog.colour)],
          ['Height fog', hasFog && more && `${decimal(more.heightStart)} to ${decimal(more.heightEnd)}`],
          ['Linear fog', hasFog && more && `${decimal(more.linearStart)} to ${decimal(more.linearEnd)}`],
          [
            'Fog opacity',
            hasFog && more && `At most ${decimal(more.maxOpacity)}${more.coversSky ? ', covers the sky' : ''}`,
          ],
          ['Weather', weatherName(info.weather)],
          ['Water tint', colour((info.flags & FLAG_WATER_TINT) !== 0 && waterTint) || 'Off'],
          ['HD water', hdWater && hdWaterWords(hdWater)],
          ['HD water colour', colour(hdWater?.colour)],
          ['Alpha tile colour', colour(info.alphaTileColour)],
          ['Sound', info.soundEnvironment],
          ['Light', TILESET_NAMES[info.lightEnvironment] ?? info.lightEnvironment],
          [
            'Camera bounds',
            `${coordinates(...cameraBounds.slice(0, 2))} to ${coordinates(...cameraBounds.slice(2, 4))}`,
          ],
          [
            'Margins',
            margins && `${margins.left} left, ${margins.right} right, ${margins.bottom} bottom, ${margins.top} top`,
          ],
          ['Zoom', zoom && `${zoom.default}, at most ${zoom.max}${zoom.min === null ? '' : `, at least ${zoom.min}`}`],
        ]}
      />
    </Section>
  );
}

export function Versions({ info, terrain }: { info: MapInfo | null; terrain: Terrain | null }): ReactNode {
  const optional = <T,>(value: T | null | undefined, words: (known: T) => string): string =>
    value === null || value === undefined ? '' : words(value);
  return (
    <Section title="Versions" isFolded>
      <Facts
        facts={[
          ['Game', info?.gameVersion?.join('.')],
          ['Editor', info?.editorVersion],
          ['Saves', info?.saves],
          ['Script', info && (info.scriptLanguage === 'lua' ? 'Lua' : 'JASS')],
          ['Game data set', optional(info?.gameDataSet, dataSetName)],
          ['Game data', optional(info?.gameDataVersion, dataVersionName)],
          ['Art modes', optional(info?.artModes, artModeWords)],
          ['Info format', info?.version],
          ['Terrain format', terrain?.version],
        ]}
      />
    </Section>
  );
}
