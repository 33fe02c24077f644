/** The end of a value that is not of the form of shape `id`, if it is fine all the same; else −1. */
export declare function accepts(id: u32, at: usize, depth: u32): i32;

/** The member of shape `id` that a key with escapes names, or 0. */
export declare function memberNamed(id: u32, at: usize): usize;
