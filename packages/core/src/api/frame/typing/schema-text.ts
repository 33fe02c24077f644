import type { Entry, Flat, FromEntries, Nullable } from "./row-types";
import type { AnyRow, ValueOfType } from "./stored";

// Reads a schema such as "id INT NOT NULL, tags ARRAY<STRING>" at compile time. Each step gives what
// it has read and the text that is left, or `false` for text that is left to the real parser.

type Space = " " | "\n" | "\t" | "\r";
type Trimmed<Text> = Text extends `${Space}${infer Rest}` ? Trimmed<Rest> : Text;

/** The text up to one of `Stops`. */
type Until<Text, Stops, Read extends string = ""> = Text extends `${infer Next}${infer Rest}`
  ? Next extends Stops
    ? [Read, Text]
    : Until<Rest, Stops, `${Read}${Next}`>
  : [Read, ""];

type Word<Text> = Until<Trimmed<Text>, Space | "," | ":" | "<" | ">" | "(">;
type Name<Text> =
  Trimmed<Text> extends `\`${infer Quoted}\`${infer Rest}` ? [Quoted, Rest] : Word<Text>;
type Past<Text, Mark extends string> = Trimmed<Text> extends `${Mark}${infer Rest}` ? Rest : Text;

/** A type and what follows it up to the next `,` or `>`, such as `NOT NULL`. */
type Nullably<Text> =
  TypeAt<Text> extends [infer Value, infer After]
    ? Until<After, "," | ">" | "'" | '"'> extends [infer Words extends string, infer Rest]
      ? [Value | (Lowercase<Words> extends `${string}not null${string}` ? never : null), Rest]
      : false
    : false;

type TypeAt<Text> =
  Word<Text> extends [infer Kind extends string, infer Rest]
    ? Trimmed<Rest> extends `<${infer Inside}`
      ? Closed<Container<Lowercase<Kind>, Inside>>
      : [ValueOfType<Kind>, Trimmed<Rest> extends `(${string})${infer After}` ? After : Rest]
    : false;

type Closed<Step> = Step extends [infer Value, `>${infer Rest}`] ? [Value, Rest] : false;

type Container<Kind, Text> = Kind extends "struct"
  ? Fields<Text>
  : Nullably<Text> extends [infer First, infer Rest]
    ? Kind extends "array"
      ? [First[], Rest]
      : Nullably<Past<Rest, ",">> extends [infer Item, infer End]
        ? [Map<Exclude<First, null>, Item>, End]
        : false
    : false;

type Fields<Text, Read extends Entry = never> =
  Name<Text> extends [infer Key extends string, infer Rest]
    ? Nullably<Past<Rest, ":">> extends [infer Value, infer End]
      ? End extends `,${infer More}`
        ? Fields<More, Read | Entry<Key, Value>>
        : [Flat<FromEntries<Read | Entry<Key, Value>>>, End]
      : false
    : false;

type Whole<Step, Otherwise> = Step extends [infer Value, infer Rest]
  ? Trimmed<Rest> extends ""
    ? Value
    : Otherwise
  : Otherwise;

type IsLiteral<Text extends string> =
  Record<never, never> extends Record<Text, true> ? false : true;

type Read<Text extends string, Otherwise> =
  IsLiteral<Text> extends false
    ? Otherwise
    : Whole<Word<Text> extends [string, `<${string}`] ? TypeAt<Text> : Fields<Text>, Otherwise>;

/** The row of a frame with this schema. */
export type RowOfSchema<Text extends string> = Text extends unknown ? Read<Text, AnyRow> : never;

/** The same for a file, in which any value may be missing. */
export type RowOfFile<Text extends string> = Nullable<RowOfSchema<Text>>;

/** The value that `from_json` gives for this schema. */
export type ValueOfSchema<Text extends string> = Text extends unknown
  ? Read<Text, unknown> | null
  : never;
