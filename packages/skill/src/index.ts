export type { Comparison, DocsPlace, Finding, MergedEntry } from './comparison/comparison.js';
export { readManifest } from './folder/previous.js';
export type { Manifest, ManifestDocument, ManifestFile } from './manifest.js';
export { toSkillName } from './names.js';
export type { Collection } from './shelf.js';
export { type Problem, validateSkill } from './validate.js';
export { type SkillPlan, writeSkill } from './write.js';
