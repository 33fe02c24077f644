// Which side of each join is built, which is read first, and what filters the other. It goes by sizes
// alone, so the order of rows does not depend on the number of threads.
import { IntegerType, isFloating, numberClassOf } from "../../data";
import {
  canFail,
  dropsUnmatched,
  inputsOf,
  isDeterministic,
  literal,
  opposite,
  scanWork,
  type Expression,
  type Join,
  type Plan,
  type Side,
} from "../../plan";
import { caller, derived, pushFilters, type Estimator, type Predicate } from "../../planner";
import type { KeyFilter } from "./physical-plan";

export interface PlannedJoin extends Join {
  readonly builds: Side;
  readonly first: Side;
  readonly filters: readonly KeyFilter[];
}

/** A right side this small costs nothing to build, and the result then keeps the left's order. */
const ALWAYS_BUILT_ROWS = 1024;
/** The streaming side is held, to filter the built one, if that reads this many times more rows. */
const LOPSIDED = 8;

/** Gives the joins of one query their strategies. */
export class JoinStrategies {
  private slots = 0;

  constructor(private readonly estimator: Estimator) {}

  /** `plan` with the filters that its joins make as near the scans as can be. */
  withFilters(plan: Plan): Plan {
    return hasKeys(plan)
      ? pushFilters(plan, this.estimator.settings, [], (join) => this.choose(join))
      : plan;
  }

  of(join: Join): PlannedJoin {
    return "builds" in join ? (join as PlannedJoin) : this.choose(join)[0];
  }

  private choose(join: Join): [PlannedJoin, Record<Side, Predicate[]>] {
    const { type, keys } = join;
    const { estimator } = this;
    const [left, right] = [this.sizeOf(join.left), this.sizeOf(join.right)];
    const isFree = type === "inner" || type === "full";
    const builds =
      type === "right" ||
      (isFree && right > left && estimator.of(join.right).rows > ALWAYS_BUILT_ROWS)
        ? "left"
        : "right";
    const streams = opposite(builds);
    const usable = [...keys.keys()].filter(
      (i) => isFilterable(keys[i].left) && isFilterable(keys[i].right),
    );
    const isLarge = (side: Side): boolean =>
      dropsUnmatched(type, side) && scanWork(join[side]) > estimator.settings.tuning.batchRows;
    const held = builds === "left" ? right : left;
    const isWorthHolding =
      (!isFree || (streamedWork(join[builds]) === 0 && held < estimator.of(join[builds]).rows)) &&
      LOPSIDED * held <= scanWork(join[builds]);
    const holds = usable.length > 0 && isLarge(builds) && isWorthHolding;
    const first = holds ? streams : builds;
    const second = opposite(first);
    const filters = (isLarge(second) ? usable : []).map((key) => ({
      slot: ++this.slots,
      key,
      values: estimator.value(keys[key][second], join[second]).distinct,
    }));
    const call = caller(estimator.settings);
    const tests = filters.map(({ key, slot }) =>
      derived(call("among_keys", keys[key][second], literal(slot, IntegerType))),
    );
    return [
      { ...join, builds, first, filters },
      { left: [], right: [], [second]: tests },
    ];
  }

  /**
   * The more an estimate lies below the rows that are read, the less it is trusted with memory. What a
   * sink gives is in memory already.
   */
  private sizeOf(plan: Plan): number {
    const [{ rows }, read] = [this.estimator.of(plan), streamedWork(plan)];
    return read === 0 ? rows / LOPSIDED : rows * Math.max(1, read / rows) ** 0.25;
  }
}

function isFilterable(key: Expression): boolean {
  const { type } = key;
  const isCoded =
    type.kind === "string" ||
    (numberClassOf(type) !== undefined && !isFloating(type) && type.kind !== "boolean");
  return isCoded && key.kind !== "literal" && isDeterministic(key) && !canFail(key);
}

/** The rows read by the scans that `plan` streams. */
function streamedWork(plan: Plan): number {
  if (["aggregate", "sort", "limit", "shared"].includes(plan.kind)) return 0;
  const inputs = inputsOf(plan);
  return inputs.length === 0 ? scanWork(plan) : Math.max(...inputs.map(streamedWork));
}

function hasKeys(plan: Plan): boolean {
  return (plan.kind === "join" && plan.keys.length > 0) || inputsOf(plan).some(hasKeys);
}
