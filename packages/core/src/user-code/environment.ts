/** The environment as JSON, of which a thread takes a copy, time zone included, as it starts. */
export function environmentStamp(): string {
  try {
    return JSON.stringify(process.env);
  } catch {
    // Deno may forbid reading it, and then it cannot be changed either.
    return "";
  }
}
