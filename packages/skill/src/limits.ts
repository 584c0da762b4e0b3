export const MAX_REFERENCE_BYTES = 48_000;
/** A longer reference starts with its contents. */
export const MAX_LINES_WITHOUT_CONTENTS = 300;
export const MAX_NAME = 64;
export const MAX_DESCRIPTION = 1024;
export const MAX_SKILL_MD_LINES = 500;
/** About 5,000 tokens of prose. */
export const MAX_SKILL_MD_BYTES = 20_000;
