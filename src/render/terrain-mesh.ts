import { DataTexture, RGBAIntegerFormat, UnsignedIntType, Vector2 } from 'three';
import type { Material, Mesh } from 'three';
import { TEXTURE_SIZE } from '../art/ground/fields.ts';
import { unitsPerPixel } from '../camera/pose.ts';
import type { Rig } from '../camera/rig.ts';
import type { Terrain } from '../formats/w3e.ts';
import type { RealTerrain } from '../scene-data/real-terrain.ts';
import type { TerrainScene } from '../scene-data/terrain-scene.ts';
import { COPING_WIDTH, MIN_TOP_RISE } from '../terrain/copings.ts';
import type { LevelledMesh } from '../terrain/mesh.ts';
import { arrayTexture, chunkLevels, chunkMeshes, ORDER, OwningGroup, shader } from './gpu.ts';
import { unitColour, type Uniforms } from './uniforms.ts';

/** From this many map units a pixel on, a cliff's ledges and the ground's least bumps are too small to see. */
const COARSE_SCALE = 13;
const ANISOTROPY = 8;

/** Ground, cliffs and the cut edge around them. Real art replaces the parts that it has. */
export class TerrainMesh extends OwningGroup {
  readonly near: Mesh[] = [];
  readonly #far: Mesh[] = [];
  /** The overlays are compiled in only while one shows, because a slow GPU pays for every branch. */
  readonly #variants: { meshes: Mesh[]; plain: Material; withOverlays: Material }[] = [];

  constructor(
    scene: Pick<TerrainScene, 'geometry' | 'art' | 'atmosphere' | 'water'>,
    size: Pick<Terrain, 'width' | 'height'>,
    realArt: RealTerrain['art'],
    realMeshes: RealTerrain['meshes'],
    shared: Uniforms,
    isAnisotropic: boolean,
  ) {
    super();
    const art = realArt ?? scene.art;
    const { ground, cliffs, rim, floor, minZ } = { ...scene.geometry, ...realMeshes };
    const table = this.own(new DataTexture(art.table, size.width, size.height, RGBAIntegerFormat, UnsignedIntType));
    table.needsUpdate = true;
    const textureLayers = this.own(arrayTexture(art.textureLayers, TEXTURE_SIZE));
    textureLayers.anisotropy = isAnisotropic ? ANISOTROPY : 1;
    const uniforms = { ...shared, uTable: { value: table }, uTextureLayers: { value: textureLayers } };
    const common = { ANISOTROPIC: isAnisotropic, TEXTURE_SIZE: TEXTURE_SIZE.toFixed(1) };
    const materialOf = (defines: object): Material =>
      this.own(shader('terrain', uniforms, { defines: { ...common, ...defines } }));

    const addLevels = (mesh: LevelledMesh, defines: object, more = {}): void => {
      const [plain, withOverlays] = [materialOf(defines), materialOf({ ...defines, OVERLAYS: true })];
      const [near, far] = chunkLevels(this, mesh, [mesh, mesh.coarse], plain, { normal: [mesh.normals, 3], ...more });
      this.near.push(...near);
      this.#far.push(...far);
      this.#variants.push({ meshes: [...near, ...far], plain, withOverlays });
    };
    addLevels(ground, {});
    const walls = { WALLS: true, COPING_WIDTH: COPING_WIDTH.toFixed(1), MIN_TOP_RISE };
    addLevels(cliffs, walls, { wall: [cliffs.walls, 2], trim: [cliffs.trims, 3] });

    const rimMaterial = shader('rim', {
      ...shared,
      uStone: { value: unitColour(scene.atmosphere.stone) },
      uWater: { value: scene.water.colours[1].slice(0, 3) },
      uSlab: { value: new Vector2(floor, minZ - floor) },
    });
    const always = chunkMeshes(this, rim, this.own(rimMaterial), { normal: [rim.normals, 3], depth: [rim.depths, 2] });
    if (realMeshes) {
      // These cover few pixels, and one variant spares a stall when the first overlay is turned on.
      const { pieces } = realMeshes;
      const material = materialOf({ PIECES: true, OVERLAYS: true });
      always.push(...chunkMeshes(this, pieces, material, { normal: [pieces.normals, 3], layerUv: [pieces.uvs, 3] }));
    }
    for (const mesh of [...this.near, ...this.#far, ...always])
      this.add(Object.assign(mesh, { renderOrder: ORDER.terrain }));
  }

  showOverlays(isShown: boolean): void {
    for (const { meshes, plain, withOverlays } of this.#variants)
      for (const mesh of meshes) mesh.material = isShown ? withOverlays : plain;
  }

  /** All chunks change together, because a coarse edge does not quite meet a fine one. */
  chooseDetail(rig: Rig): void {
    const { pose, camera, viewport } = rig;
    const inView = rig.frustum();
    const nearest = Math.min(
      ...this.near.map(({ geometry: { boundingBox } }) =>
        inView.intersectsBox(boundingBox!) ? boundingBox!.distanceToPoint(camera.position) : Infinity,
      ),
    );
    const scale = unitsPerPixel(pose, viewport) * (pose.orthographic ? 1 : nearest / pose.distance);
    const isFar = scale > COARSE_SCALE * Math.min(devicePixelRatio, 2);
    for (const mesh of this.near) mesh.visible = !isFar;
    for (const mesh of this.#far) mesh.visible = isFar;
  }
}
