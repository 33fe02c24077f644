import type { Columns, FrameOf, TypedFrame } from "./frame-types";
import type { Flat, KnownNames, Lookup, Nullable, With, Without } from "./row-types";
import type { AnyRow } from "./stored";

type Unbroken<Text extends string> = Text extends `${infer Head}_${infer Rest}`
  ? Unbroken<`${Head}${Rest}`>
  : Text;
type Padded<Columns, Kind, Kinds> = Kind extends Kinds | "full" | "outer" | "fullouter"
  ? Nullable<Columns>
  : Columns;

/** Both sides' columns. A name that both have may be either's. */
type Beside<Left, Right> = Flat<
  {
    [Name in keyof Left]:
      Left[Name] | (Name extends KnownNames<Right> ? Right[Name & keyof Right] : never);
  } & Without<Right, KnownNames<Left> & string>
>;

/** The columns that are joined on by name, which have the values of a side that is there. */
type JoinKeys<Left, Right, Names extends string, Kind> = {
  [
    Name in KnownNames<Left> & keyof Left as Lowercase<`${Name}`> extends Lowercase<Names>
      ? Name
      : never
  ]:
    | (Kind extends "right" | "rightouter" ? never : Left[Name])
    | (Kind extends "inner" | "cross" | "left" | "leftouter" ? never : Lookup<Right, `${Name}`>);
};

type JoinedColumns<Left, Right, Names extends string, Kind> = Left extends unknown
  ? Right extends unknown
    ? JoinedAs<Left, Right, Names, Kind>
    : never
  : never;

type JoinedAs<Left, Right, Names extends string, Kind> = Kind extends `${string}${"semi" | "anti"}`
  ? Left
  : string extends Kind | Names
    ? AnyRow
    : [KnownNames<Left>] extends [never]
      ? AnyRow
      : [KnownNames<Right>] extends [never]
        ? AnyRow
        : With<
            Beside<
              Padded<Left, Kind, "right" | "rightouter">,
              Padded<Right, Kind, "left" | "leftouter">
            >,
            JoinKeys<Left, Right, Names, Kind>
          >;

/** The frame of a join of the kind `How`, on a condition or on the columns named in `On`. */
export type Joined<
  Left extends TypedFrame,
  Right extends TypedFrame,
  On,
  How extends string,
> = FrameOf<
  JoinedColumns<
    Columns<Left>,
    Columns<Right>,
    Extract<On extends readonly (infer Name)[] ? Name : On, string>,
    string extends How ? string : Unbroken<Lowercase<How>>
  >,
  never
>;
