import type { FormatOptions } from "../../plan";
import { requireString } from "../frame/invalid-argument";
import { withOptions, type Options, type OptionValue } from "./format-options";

/** The setters that a reader and a writer share. */
export abstract class FormatBuilder {
  /** @internal */
  protected formatName: string | undefined;
  /** @internal */
  protected chosen: FormatOptions = {};

  /** Names the format for `load` or `save`, which otherwise go by the file's extension. */
  format(name: string): this {
    this.formatName = requireString(name, "The name of a format");
    return this;
  }

  /** Sets one of the format's options. */
  option(name: string, value: OptionValue): this {
    return this.options({ [requireString(name, "The name of an option")]: value });
  }

  /** Sets several of the format's options. */
  options(options: Options): this {
    this.chosen = withOptions(this.chosen, options);
    return this;
  }
}
