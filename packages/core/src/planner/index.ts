// From syntax to an optimised logical plan.
export { callableNames, findCallable } from "./analysis/callable-functions";
export type { Catalog } from "./analysis/catalog";
export { relationOf, type Relation } from "./analysis/relation";
export { resolveQuery } from "./analysis/resolve-query";
export { randomSeed } from "./analysis/terms/calls";
export { unresolvedColumn } from "./analysis/terms/find-column";
export { holdsMap } from "./analysis/terms/casts";
export { caller } from "./optimizer/calls";
export { Estimator } from "./optimizer/estimates/estimator";
export { foldConstants } from "./optimizer/fold-constants";
export { optimize } from "./optimizer/optimize";
export { derived, type Predicate } from "./optimizer/predicates";
export { pushFilters } from "./optimizer/push-filters";
export type { ParameterTerms, Parser } from "./syntax/parser";
export type { GroupingItem, JoinQuery, Query, Select, SetOperation } from "./syntax/query";
export type {
  CreateFileView,
  CreateFunction,
  CreateTable,
  CreateView,
  Drop,
  IfExists,
  Insert,
  Lifetime,
  ObjectName,
  Show,
  Statement,
} from "./syntax/statement";
export type {
  CallTerm,
  CaseTerm,
  ColumnTerm,
  FrameEdgeTerm,
  LiteralTerm,
  OrderTerm,
  StarTerm,
  Term,
  WindowSpecification,
} from "./syntax/term";
export { termText } from "./syntax/term-text";
