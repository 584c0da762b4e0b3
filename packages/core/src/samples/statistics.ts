import type { CodeScore, QualityStatistics } from './sample.js';

const HIGH_FROM = 7;
const LOW_UNDER = 4;

export function rounded(value: number, digits: number): number {
  return Math.round(value * 10 ** digits) / 10 ** digits;
}

export function statisticsOf({ quality_score, confidence, is_valid }: CodeScore): QualityStatistics {
  return {
    average_quality: quality_score,
    average_confidence: confidence,
    valid_code_blocks: Number(is_valid),
    invalid_code_blocks: Number(!is_valid),
    validation_rate: Number(is_valid),
    high_quality_blocks: Number(quality_score >= HIGH_FROM),
    medium_quality_blocks: Number(quality_score >= LOW_UNDER && quality_score < HIGH_FROM),
    low_quality_blocks: Number(quality_score < LOW_UNDER),
  };
}

export function sampleCount({ valid_code_blocks, invalid_code_blocks }: QualityStatistics): number {
  return valid_code_blocks + invalid_code_blocks;
}

/** Those of all the parts' samples together. With no sample, every figure is 0. */
export function combinedStatistics(parts: readonly QualityStatistics[]): QualityStatistics {
  const sum = (value: (part: QualityStatistics) => number): number =>
    parts.reduce((total, part) => total + value(part), 0);
  const count = Math.max(sum(sampleCount), 1);
  const valid = sum((part) => part.valid_code_blocks);
  return {
    average_quality: rounded(sum((part) => part.average_quality * sampleCount(part)) / count, 2),
    average_confidence: rounded(sum((part) => part.average_confidence * sampleCount(part)) / count, 2),
    valid_code_blocks: valid,
    invalid_code_blocks: sum((part) => part.invalid_code_blocks),
    validation_rate: rounded(valid / count, 3),
    high_quality_blocks: sum((part) => part.high_quality_blocks),
    medium_quality_blocks: sum((part) => part.medium_quality_blocks),
    low_quality_blocks: sum((part) => part.low_quality_blocks),
  };
}
