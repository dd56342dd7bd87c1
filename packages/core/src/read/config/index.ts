export { configShape, type Config } from './config-shape';
export { loadConfig } from './config';
export type { WrittenRule } from './forbidden-patterns-shape';
