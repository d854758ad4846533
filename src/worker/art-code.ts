// All that a map's worker needs for real art, as one download.
export { ArtLoader } from './art-loader.ts';
export { OpenGame } from './open-game.ts';
