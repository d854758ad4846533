import { HardDrive } from 'lucide-react';
import type { ReactNode } from 'react';
import { baseName } from '../../../archive/archive.ts';
import type { InstallationKind } from '../../../archive/game/recognise.ts';
import type { ArtProblem } from '../../../assets/art-files.ts';
import { useDocumentState, useViewer, useViewerState } from '../../../viewer/context.tsx';
import { SettingToggle } from '../../../widgets/toggles.tsx';
import { Section } from '../../../widgets/facts.tsx';
import { plural } from '../../../widgets/format.ts';
import { byPointer } from '../../../widgets/pointer.ts';
import { pickGame } from '../../frame/file-inputs.tsx';

const KINDS: Record<InstallationKind, string> = {
  mpq: 'classic archives',
  casc: 'Reforged storage',
  modules: 'extracted, in the Reforged layout',
  folder: 'extracted, in the classic layout',
};
const MAX_LISTED = 500;

export function ArtPanel(): ReactNode {
  const { gameFiles } = useViewer();
  const game = useViewerState((state) => state.game);
  const art = useDocumentState((state) => state.art);
  const cachedFiles = game ? 0 : (art?.plan?.cachedFiles ?? 0);
  const models = art?.objects?.models.filter((model) => 'job' in model && model.job >= 0).length ?? 0;
  const problems = art?.objects?.problems ?? [];
  const terrain = art?.terrain;
  const inUse = [
    models > 0 && plural(models, 'model'),
    terrain?.ground && 'terrain textures',
    terrain?.meshes && 'terrain models',
    terrain?.water && 'water',
  ];
  return (
    <div className="prose">
      <p className="muted">
        Art comes from the map, then its campaign, then your own copy of the game, and what none of them has is drawn in
        the built-in look.
      </p>
      <SettingToggle name="realArt" />
      <p>Real art in use: {inUse.filter(Boolean).join(', ') || 'none'}.</p>
      <Section title="Your game">
        <div className="stack">
          <p className={game || cachedFiles ? undefined : 'muted'}>
            {game && `Using ${game.name} (${KINDS[game.kind]}).`}
            {cachedFiles > 0 &&
              `Using ${plural(cachedFiles, 'file')} kept from earlier maps. Choose the folder again for any that this map lacks.`}
            {!game &&
              !cachedFiles &&
              `${byPointer('Choose or drop', 'Choose')} your Warcraft III folder. The browser may say “upload”, but nothing leaves your device.`}
          </p>
          {art?.isCached === false && (
            <p className="muted">The browser’s storage is full or blocked, so the files will not survive a reload.</p>
          )}
          <div className="button-row">
            <button type="button" className="button" onClick={pickGame}>
              <HardDrive size={16} aria-hidden /> Choose the game folder…
            </button>
            {(game || cachedFiles > 0) && (
              <button type="button" className="button" onClick={() => void gameFiles.forget()}>
                Forget and clear
              </button>
            )}
          </div>
        </div>
      </Section>
      <Problems title="Broken" problems={problems.filter((problem) => problem.error)} />
      <Problems title="Not found" problems={problems.filter((problem) => !problem.error)} />
    </div>
  );
}

function Problems({ title, problems }: { title: string; problems: ArtProblem[] }): ReactNode {
  return (
    <Section title={title} count={problems.length}>
      <ul className="entries paths">
        {problems.slice(0, MAX_LISTED).map(({ kind, path, error }) => (
          <li key={path}>
            <span className="name">{baseName(path)}</span>
            <span className="muted">{kind}</span>
            <small>{error ?? path}</small>
          </li>
        ))}
      </ul>
    </Section>
  );
}
