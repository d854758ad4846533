import { validateBytes } from 'gltf-validator';
import { Texture } from 'three';
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';

/** The Khronos validator's errors and warnings. */
export async function glbFaults(bytes) {
  const { issues } = await validateBytes(bytes, { maxIssues: 0 });
  return issues.messages.filter(({ severity }) => severity < 2).map(({ code, pointer }) => `${code} ${pointer}`);
}

/** The meshes as three loads them. Node decodes no pictures, so a texture's `image` is its PNG's bytes. */
export async function loadMeshes(bytes) {
  const loader = new GLTFLoader().register((parser) => ({
    name: 'undecoded',
    async loadTexture(index) {
      const { bufferView } = parser.json.images[parser.json.textures[index].source];
      return new Texture(Buffer.from(await parser.getDependency('bufferView', bufferView)));
    },
  }));
  const { scene } = await loader.parseAsync(new Uint8Array(bytes).buffer, '');
  scene.updateMatrixWorld();
  return scene.getObjectsByProperty('isMesh', true);
}
