import type { ShapeMesh } from '../art/modelling/mesh.ts';
import type { DetailBatch, DetailWish } from '../scene-data/detail-builder.ts';
import { Demand } from './demand.ts';
import type { MapDocument } from './map-document.ts';
import type { Viewer } from './viewer.ts';

/** What drawing needs of them. */
export type Details = Pick<ShapeDetails, 'meshes' | 'textures' | 'need'>;

/** The finer meshes and the textures of a map's built-in shapes. The worker makes each when a view first needs it. */
export class ShapeDetails {
  /** By a shape's key and level of detail. */
  readonly meshes = new Map<string, ShapeMesh[]>();
  readonly textures: DetailBatch['textures'] = [];
  readonly demand: Demand;
  readonly #doc: MapDocument;

  constructor(viewer: Viewer, doc: MapDocument) {
    this.demand = new Demand(viewer, doc.lifetime, 'Objects could not be drawn in detail.');
    this.#doc = doc;
  }

  need(wishes: DetailWish[]): void {
    void this.demand.need(wishes.length > 0 && (() => this.#fetch(wishes)));
  }

  async #fetch(wishes: DetailWish[]): Promise<void> {
    const { meshes, textures } = await this.#doc.worker.ask('shapeDetails', wishes);
    for (const { key, detail, mesh } of meshes) {
      if (!this.meshes.has(key)) this.meshes.set(key, []);
      this.meshes.get(key)![detail] = mesh;
    }
    this.textures.push(...textures);
  }
}
