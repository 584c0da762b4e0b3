export { writeBaseline } from './baseline.js';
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
export { type CheckRequest, type CheckResult, checkSources } from './check.js';
export { type Overrides, type SourceOption, skillOptions, sourceOptions } from './config/options.js';
export { type Validation, validatePath } from './validate.js';
