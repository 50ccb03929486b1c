// Each limit is far above any real file, and is checked before the work that it bounds.

/** Block apertures and repeats within one another, and brackets in a macro. */
export const MAX_NESTING = 32;
/** The copies that all the step-and-repeat commands of a file make. */
export const MAX_COPIES = 1_000_000;
/** The points that repeats and block apertures unfold to, where a flash is one point. */
export const MAX_UNFOLDED_POINTS = 50_000_000;
/** The characters of one macro, comment or other command. */
export const MAX_COMMAND_LENGTH = 1_000_000;
/** The characters worked out and the points made beyond those that the file itself spells out. */
export const MAX_DERIVED = 10_000_000;
/** What each byte of the file adds to that, so that a large file may have large macros. */
export const DERIVED_PER_BYTE = 4;
/** The include commands that one file may follow, at any depth. */
export const MAX_INCLUDES = 64;
/** The attributes in force at one time. */
export const MAX_ATTRIBUTES = 256;
/** The commands that may be skipped before the file counts as damaged. */
export const MAX_SKIPPED = 1000;
