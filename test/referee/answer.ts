/** What an engine made of one query or file. `spark_answers.py` writes the same shape. */
export type Answer =
  | {
      readonly names: readonly string[];
      readonly types: readonly string[];
      /** Every cell cast to a string. */
      readonly rows: readonly (readonly (string | null)[])[];
      /** `show()` by default, cut to 5 rows with whole cells, and vertical. */
      readonly shown: readonly string[];
    }
  | { readonly error: string; readonly message: string };

/** The answers to a round's queries, and then to its JSON file. */
export type RoundAnswers = readonly Answer[];
