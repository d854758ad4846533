import { decodeThumbnail } from '../../src/assets/texture-files.ts';

/** Takes a loader through the steps of the page's stream. `models` are the whole real models, by instance. */
export async function loadArt(loader, surface) {
  const plan = await loader.plan();
  for (let tried = 0; tried < plan.total;) {
    const batch = await loader.pose();
    loader.simplify(batch.textures.map((file) => decodeThumbnail(file, 32)));
    tried = batch.tried;
  }
  const scene = loader.objects(surface);
  const models = Array.from(scene.instances.model, (index) => scene.models[index]).map((model) =>
    'job' in model ? loader.wholeModels([model.job])[0] : undefined,
  );
  return { terrain: plan.terrain, scene, models, problems: scene.problems };
}
