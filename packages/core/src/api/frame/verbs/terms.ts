// Short ways to write the terms that verbs are made of.
import type { DataType } from "../../../data";
import type { Attribute } from "../../../plan";
import type { Term } from "../../../planner";

export function attributeTerm(attribute: Attribute): Term {
  return { kind: "attribute", attribute };
}

export function builtInTerm(name: string, ...args: Term[]): Term {
  return { kind: "call", callee: name, builtIn: true, args };
}

export function castTerm(input: Term, type: DataType, orNull = false): Term {
  return { kind: "cast", input, type, orNull };
}

export function caseTerm(when: Term, then: Term, otherwise: Term): Term {
  return { kind: "case", branches: [{ when, then }], otherwise };
}

export function namedTerm(term: Term, name: string): Term {
  return { kind: "alias", input: unnamedTerm(term), names: [name] };
}

export function unnamedTerm(term: Term): Term {
  return term.kind === "alias" ? term.input : term;
}
