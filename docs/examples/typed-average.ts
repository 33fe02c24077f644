// A typed Aggregator over the whole rows of a Dataset, with a plain object or a class as its state.
import { Aggregator, createSession, Encoders } from "foldframe";

interface Employee {
  name: string;
  salary: number;
}

interface Average {
  sum: number;
  count: number;
}

class AverageSalary extends Aggregator<Employee, Average, number> {
  zero() {
    return { sum: 0, count: 0 };
  }
  reduce(b: Average, employee: Employee) {
    b.sum += employee.salary;
    b.count += 1;
    return b;
  }
  merge(a: Average, b: Average) {
    a.sum += b.sum;
    a.count += b.count;
    return a;
  }
  finish(b: Average) {
    return b.sum / b.count;
  }
  bufferEncoder = Encoders.product({ sum: Encoders.long, count: Encoders.long });
  outputEncoder = Encoders.double;
}

class Tally {
  sum = 0;
  count = 0;
  add(sum: number, count: number) {
    this.sum += sum;
    this.count += count;
    return this;
  }
}

class AverageWithBean extends Aggregator<Employee, Tally, number> {
  zero() {
    return new Tally();
  }
  reduce(tally: Tally, employee: Employee) {
    return tally.add(employee.salary, 1);
  }
  merge(a: Tally, b: Tally) {
    return a.add(b.sum, b.count);
  }
  finish(tally: Tally) {
    return tally.sum / tally.count;
  }
  bufferEncoder = Encoders.bean(Tally, { sum: Encoders.long, count: Encoders.long });
  outputEncoder = Encoders.double;
}

const employees = createSession()
  .read.json(new URL("employees.json", import.meta.url))
  .as(Encoders.product({ name: Encoders.string, salary: Encoders.long }));

employees.select(new AverageSalary().toColumn().name("average_salary")).show();
employees.select(new AverageWithBean().toColumn().name("average_salary")).show();
