/** Why some code must stay on the calling thread. `pack` catches it and gives its message. */
export class Refusal extends Error {
  /** `fact` reads like `reduce writes to this.count`, and `remedy` like `keep it in the state`. */
  constructor(fact: string, remedy?: string, moduleHelps = true) {
    const remedies = [...(remedy ? [remedy] : []), ...(moduleHelps ? ["use .fromModule()"] : [])];
    super(`${fact}; ${remedies.join(", or ")}.`);
  }
}
