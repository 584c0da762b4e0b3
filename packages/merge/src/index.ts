export {
  type BuildResult,
  type CreateRequest,
  createSkill,
  type PreviewResult,
  previewSkill,
  type UpdateRequest,
  type UpdateResult,
  updateSkill,
} from './build.js';
export { type Overrides, type SourceOption, sourceOptions } from './config/options.js';
export { type Validation, validatePath } from './validate.js';
