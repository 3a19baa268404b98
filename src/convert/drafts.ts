import { join } from "node:path";
import type { Place } from "../model/diagnostic.js";
import { Draft } from "./draft.js";
import { FileNames } from "./output/file-names.js";

/** All that one conversion makes. */
export class Drafts {
  /** By absolute path. Only those that a profile refers to are written. */
  readonly secrets = new Map<string, string | Buffer>();
  private readonly drafts = new Set<Draft>();
  private readonly byLink = new Map<string, Draft>();
  private readonly secretNames = new FileNames();
  private hostWide: Draft | undefined;

  constructor(private readonly secretsDirectory: string) {}

  get all(): Draft[] {
    return [...this.drafts];
  }

  /** A new, empty profile. */
  add(name: string, place: Place): Draft {
    const draft = new Draft(name, place);
    this.drafts.add(draft);
    return draft;
  }

  /** Another profile that says the same so far. */
  copy(original: Draft): Draft {
    const draft = this.add(original.name, original.place);
    draft.merge(original, original.document);
    for (const origin of original.origins) draft.origins.push(origin);
    return draft;
  }

  /** The one profile of that link, which is made when it is first asked for. */
  link(name: string, place: Place): Draft {
    const known = this.byLink.get(name);
    if (known && this.drafts.has(known)) return known;
    const draft = this.add(name, place);
    draft.merge({ place }, { link: { name } });
    this.byLink.set(name, draft);
    return draft;
  }

  hasLink(name: string): boolean {
    const known = this.byLink.get(name);
    return known !== undefined && this.drafts.has(known);
  }

  /** The profile without a link. It is not written if it stays empty. */
  host(place: Place): Draft {
    this.hostWide ??= this.add("host", place);
    return this.hostWide;
  }

  remove(draft: Draft): void {
    this.drafts.delete(draft);
  }

  /** Puts it in a file of its own, which is named after `name`. */
  secret(name: string, content: string | Buffer): { file: string } {
    const file = join(this.secretsDirectory, this.secretNames.claim(name));
    this.secrets.set(file, content);
    return { file };
  }
}
