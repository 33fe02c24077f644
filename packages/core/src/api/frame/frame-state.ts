import type { AnyEncoder, Field } from "../../data";
import type { Attribute } from "../../plan";
import type { Query, Relation } from "../../planner";
import type { SessionContext } from "../session/session-context";

/** All that a `DataFrame` is. The verbs are functions from one of these to the next. */
export interface FrameState {
  readonly context: SessionContext;
  readonly relation: Relation;
  /** Set on a Dataset. */
  readonly encoder?: AnyEncoder;
}

/** The frame as the input of a query. */
export function inputOf({ relation }: FrameState): Query {
  return { kind: "resolved", relation };
}

/** The frame that `query` gives. Its columns may be others, so it is no longer a Dataset. */
export function reshaped({ context }: FrameState, query: Query): FrameState {
  return { context, relation: context.resolve(query) };
}

/** The frame that `query` gives, when its rows are still of the same kind. */
export function refined(frame: FrameState, query: Query): FrameState {
  return { ...frame, relation: frame.context.resolve(query) };
}

export function attributesOf(frame: FrameState): readonly Attribute[] {
  return frame.relation.plan.output;
}

export function fieldsOfFrame(frame: FrameState): Field[] {
  return attributesOf(frame).map(({ name, type, nullable }) => ({
    name,
    dataType: type,
    nullable,
  }));
}

/** Names match in any case. */
export function sameName(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}
