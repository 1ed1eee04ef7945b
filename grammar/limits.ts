/** How deep brackets and token strings may nest. Real code stays under 50. */
export const MAXIMUM_NESTING = 500;
