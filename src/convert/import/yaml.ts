/** YAML as a tree of settings. Every scalar stays text, so `on`, `0755` and `12:34` mean what their key makes of them. */

import { isAlias, isMap, isScalar, isSeq, LineCounter, parseAllDocuments, visit } from "yaml";
import type { Place } from "../../model/diagnostic.js";
import type { InputFile } from "./input-file.js";
import type { Notes } from "./notes.js";
import { Setting } from "./setting.js";
import { hintAtTypo } from "./typos.js";

/** Aliases can make a small file stand for a huge tree. */
const MOST_ALIASED_NODES = 100_000;
const MOST_DEPTH = 64;

type Content = string | YamlNode[] | Map<string, YamlNode> | undefined;

export class YamlNode extends Setting {
  private isAsked = false;
  private isSkipped = false;
  private readonly missedKeys: string[] = [];

  /** `content` is undefined for a null. An importer may change it to merge files. */
  constructor(
    notes: Notes,
    name: string,
    place: Place,
    public content: Content,
  ) {
    super(notes, name, typeof content === "string" ? content : "", place);
  }

  /** A member of a mapping, whatever it holds; the first of these spellings that is there. */
  get(...keys: string[]): YamlNode | undefined {
    const members = this.members();
    const found = keys.map((key) => members.get(key)).find((member) => member !== undefined);
    if (found) found.isAsked = true;
    else this.missedKeys.push(...keys);
    return found;
  }

  /** A member that must be a scalar. A null counts as absent. */
  one(...keys: string[]): YamlNode | undefined {
    return this.get(...keys)?.scalar();
  }

  scalar(): YamlNode | undefined {
    if (typeof this.content === "object") return this.misshapen("a single value");
    return this.content === undefined ? undefined : this;
  }

  /** This alone does not count as asking. */
  has(key: string): boolean {
    return this.content instanceof Map && this.content.has(key);
  }

  entries(): [string, YamlNode][] {
    for (const member of this.members().values()) member.isAsked = true;
    return [...this.members()];
  }

  items(): YamlNode[] {
    if (!Array.isArray(this.content)) return (this.content !== undefined && this.misshapen("a list")) || [];
    for (const item of this.content) item.isAsked = true;
    return this.content;
  }

  scalars(): YamlNode[] {
    return this.items().flatMap((item) => item.scalar() ?? []);
  }

  /** For members that say nothing of the network, or that a note has covered. Without keys: the whole node. */
  skip(...keys: string[]): void {
    if (keys.length === 0) this.isSkipped = true;
    for (const key of keys) this.get(key)?.skip();
  }

  override lacks(hint?: string): undefined {
    this.skip();
    return super.lacks(hint);
  }

  /** Reports each node below this one that nobody has asked for. */
  reportRest(): void {
    if (this.isSkipped || typeof this.content !== "object") return;
    for (const [key, child] of this.content.entries()) {
      if (child.isAsked) child.reportRest();
      else child.lacks(hintAtTypo(String(key), this.missedKeys));
    }
  }

  private members(): Map<string, YamlNode> {
    if (this.content instanceof Map) return this.content;
    return (this.content !== undefined && this.misshapen("a mapping")) || new Map();
  }

  private misshapen(expected: string): undefined {
    this.skip();
    return this.error(`${this.name || "the document"} must be ${expected}`);
  }
}

/** Puts a member into its mapping, which may have that key already. */
export type AddMember = (members: Map<string, YamlNode>, key: string, member: YamlNode, notes: Notes) => void;

const replaceMember: AddMember = (members, key, member, notes) => {
  const earlier = members.get(key);
  if (earlier) notes.ineffective(earlier.place, `${earlier.name} is given again on line ${member.place.line}`);
  members.set(key, member);
};

/** One node for each document that is not empty; none if the file is broken. */
export function readYaml(file: InputFile, notes: Notes, addMember = replaceMember): YamlNode[] {
  const lineCounter = new LineCounter();
  const placeOf = (offset = 0): Place => {
    const { line, col } = lineCounter.linePos(offset);
    return file.placeAt(Math.max(line, 1), col);
  };
  const options = { schema: "failsafe", uniqueKeys: false, prettyErrors: false, lineCounter } as const;
  const documents = parseAllDocuments(file.text, options);
  const [mistake] = documents.flatMap(({ errors }) => errors);
  if (mistake) {
    // The parser's words may go on to quote the text.
    notes.error(placeOf(mistake.pos[0]), "syntax", `this is not valid YAML: ${mistake.message.split(": ")[0]}`);
    return [];
  }
  let aliasedNodes = 0;
  return documents.flatMap((document) => {
    const targets = new Map<unknown, unknown>();
    const anchors = new Map<string, unknown>();
    visit(document, {
      Node(_key, node) {
        if (isAlias(node)) targets.set(node, anchors.get(node.source));
        else if (node.anchor) anchors.set(node.anchor, node);
      },
    });
    const convert = (node: unknown, name: string, place: Place, depth: number, isAliased: boolean): YamlNode => {
      const below = (child: unknown, childName: string, at: unknown): YamlNode =>
        convert(child, childName, placeOf(offsetOf(at)), depth + 1, isAliased);
      const refuse = (message: string): YamlNode => {
        notes.error(place, "syntax", message);
        return new YamlNode(notes, name, place, undefined);
      };
      if (aliasedNodes > MOST_ALIASED_NODES) return new YamlNode(notes, name, place, undefined);
      if (depth > MOST_DEPTH || (isAliased && ++aliasedNodes > MOST_ALIASED_NODES)) {
        aliasedNodes = Number.POSITIVE_INFINITY;
        return refuse("this is nested too deeply, or its aliases repeat too much");
      }
      if (isAlias(node)) {
        const target = targets.get(node);
        return target
          ? convert(target, name, place, depth + 1, true)
          : refuse(`the alias *${node.source} has no anchor`);
      }
      if (isSeq(node)) {
        const items = node.items.map((item, index) => below(item, `${name}[${index}]`, item));
        return new YamlNode(notes, name, place, items);
      }
      if (!isMap(node)) return new YamlNode(notes, name, place, textOf(node));
      const members = new Map<string, YamlNode>();
      const inherited: YamlNode[] = [];
      for (const { key, value } of node.items) {
        const text = isScalar(key) ? String(key.value) : undefined;
        if (text === undefined) return refuse("a key must be a single value");
        if (text === "<<") {
          const merged = isSeq(value) ? value.items : [value];
          inherited.push(...merged.map((one) => below(one, name, key)));
          continue;
        }
        addMember(members, text, below(value, name ? `${name}.${text}` : text, key), notes);
      }
      for (const [key, member] of inherited.flatMap(({ content }) => (content instanceof Map ? [...content] : [])))
        if (!members.has(key)) members.set(key, member);
      return new YamlNode(notes, name, place, members);
    };
    const root = convert(document.contents, "", placeOf(offsetOf(document.contents)), 0, false);
    return root.content === undefined ? [] : [root];
  });
}

function offsetOf(node: unknown): number | undefined {
  return isScalar(node) || isMap(node) || isSeq(node) || isAlias(node) ? node.range?.[0] : undefined;
}

function textOf(node: unknown): string | undefined {
  if (!isScalar(node)) return undefined;
  const text = String(node.value ?? "");
  return node.type === "PLAIN" && /^(~|null|Null|NULL|)$/.test(text) ? undefined : text;
}
