import { describeValue, FoldframeError } from "../../../base";
import { decodeUtf8 } from "../../../data";
import type { ScalarFunction } from "../../definition";
import type { RowLogic } from "../../row-kernel";
import type { RowFunction } from "../define";
import { textFunction } from "./shape";

function urlDecode(text: string): string {
  if (/%(?![\da-f]{2})/i.test(text)) {
    throw new FoldframeError(
      "CANNOT_DECODE_URL",
      `In ${describeValue(text)}, a % lacks its two hexadecimal digits.`,
    );
  }
  const unescape = (run: string): string => decodeUtf8(Buffer.from(run.replaceAll("%", ""), "hex"));
  return text.replaceAll("+", " ").replace(/(?:%..)+/g, unescape);
}

function urlEncode(text: string): string {
  const escape = (run: string): string =>
    Buffer.from(run).toString("hex").toUpperCase().replace(/../g, "%$&");
  return text.replace(/[^\w.* -]+/g, escape).replaceAll(" ", "+");
}

// The grammar of RFC 2396, as Java reads it. `new URL()` would not do: it rewrites what it is given.
const run = (more: string): string =>
  String.raw`(?:[\w!~*'().${more}-]|%[\da-fA-F]{2}|[^\0-\x9f\p{Z}])*`;
const [PATH, REST] = [run(":@&=+$,;/"), run(String.raw`:@&=+$,;/?\[\]`)];
const SCHEME = String.raw`(?<PROTOCOL>[a-zA-Z][a-zA-Z\d+.-]*):`;
const HIERARCHICAL = new RegExp(
  String.raw`^(?:${SCHEME}(?=/)|(?![^/?#]*:))(?://(?!$)(?<AUTHORITY>[^/?#]*)|(?!//))(?<PATH>${PATH})(?:\?(?<QUERY>${REST}))?(?:#(?<REF>${REST}))?$`,
  "u",
);
const OPAQUE = new RegExp(`^${SCHEME}(?=[^/#])${REST}(?:#(?<REF>${REST}))?$`, "u");
const LABEL = String.raw`[a-zA-Z\d](?:[a-zA-Z\d-]*[a-zA-Z\d])?`;
const OCTET = String.raw`(?:25[0-5]|2[0-4]\d|[01]?\d?\d)`;
const HOST = String.raw`\[[\da-fA-F.]*:[\da-fA-F:.]+(?:%[\w.]+)?\]|${OCTET}(?:\.${OCTET}){3}|(?:(?:${LABEL}\.)+(?=[a-zA-Z]))?${LABEL}\.?`;
const SERVER = new RegExp(
  String.raw`^(?:(?<USERINFO>${run(";:&=+$,")})@)?(?<HOST>${HOST})(?::\d{0,9})?$`,
  "u",
);
const REGISTRY = new RegExp(`^${run(";:@&=+$,")}$`, "u");

function parseUrl(url: string, part: string, key?: string): string | null {
  const parts = (HIERARCHICAL.exec(url) ?? OPAQUE.exec(url))?.groups as
    Record<string, string | undefined> | undefined;
  const { AUTHORITY = "", PATH, QUERY } = parts ?? {};
  const server = SERVER.exec(AUTHORITY)?.groups;
  if (parts === undefined || (server === undefined && !REGISTRY.test(AUTHORITY))) {
    throw new FoldframeError(
      "INVALID_URL",
      `${describeValue(url)} is not a valid URL. Use try_parse_url to get null for it.`,
    );
  }
  if (key !== undefined) {
    const pair =
      part === "QUERY" ? QUERY?.split("&").find((each) => each.startsWith(`${key}=`)) : undefined;
    return pair?.slice(key.length + 1) ?? null;
  }
  if (part === "FILE") return QUERY === undefined ? (PATH ?? null) : `${PATH}?${QUERY}`;
  return part === "AUTHORITY" ? AUTHORITY || null : (parts[part] ?? server?.[part] ?? null);
}

/** A function, and its twin that gives null where it fails. */
function withTry(
  spec: Pick<RowFunction, "name" | "parameters" | "summary" | "row">,
): ScalarFunction[] {
  const row: RowLogic = (...args) => {
    try {
      return spec.row(...args);
    } catch {
      return null;
    }
  };
  const lenient = {
    ...spec,
    name: `try_${spec.name}`,
    summary: `\`${spec.name}\`, with null for text that it cannot read.`,
    row,
  };
  return [spec, lenient].map((each) => textFunction({ ...each, nullable: true }));
}

export const URLS: readonly ScalarFunction[] = [
  textFunction({
    name: "url_encode",
    parameters: "str",
    summary: "The text as a form's value in a URL.",
    nullable: true,
    row: urlEncode,
  }),
  ...withTry({
    name: "url_decode",
    parameters: "str",
    summary: "The reverse of `url_encode`.",
    row: urlDecode,
  }),
  ...withTry({
    name: "parse_url",
    parameters: "url, part[, key]",
    summary:
      "The `PROTOCOL`, `HOST`, `PATH`, `QUERY`, `REF`, `FILE`, `AUTHORITY` or `USERINFO`; or one `key` of the query.",
    row: parseUrl,
  }),
];
