/** Whether a cell that is not of its column's form is fine all the same. */
export declare function accepts(column: usize, start: usize, end: usize, quoting: i32): bool;
