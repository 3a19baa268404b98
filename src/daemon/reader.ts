import type { RemoteOptions } from "../catalog/storage/remote.js";
import type { View } from "../catalog/view.js";
import { type Contradiction, contradictionToDiagnostic } from "../desired/contradiction.js";
import { desire, type Intent } from "../desired/desire.js";
import { doubtsAbout } from "../desired/doubts.js";
import { type HostFacts, isForHost } from "../desired/when.js";
import type { Diagnostic } from "../model/diagnostic.js";
import type { ReadableFile, SourceFile } from "../model/source-file.js";
import type { Standpoint } from "../profile/check/profile.js";
import { BUILT_IN_VIEWS } from "../profile/generated/validators.js";
import { type LoadedProfiles, loadProfiles } from "../profile/load.js";
import type { Profile } from "../profile/profile.js";
import { hostFacts } from "./host-facts.js";

/** A set of files, and what they declare together. */
export interface Revision {
  files: ReadableFile[];
  /** Those for this host. */
  profiles: Profile[];
  elsewhere: Profile[];
  desired: Intent;
  contradictions: Contradiction[];
}

/** Turns files into revisions, by the built-in views and a site's own. */
export class Reader {
  private readonly standpoint: Standpoint;
  private readonly loaded = new WeakMap<SourceFile, LoadedProfiles>();

  /** ajv is loaded only if there is a site's catalog. */
  static async open(catalog: string | undefined, options: RemoteOptions, host?: HostFacts): Promise<Reader> {
    if (catalog === undefined) return new Reader("reader", [], host);
    const { loadCatalog } = await import("../catalog/catalog.js");
    return new Reader("reader", (await loadCatalog(catalog, options)).views, host);
  }

  constructor(
    role: Standpoint["role"],
    catalogViews: readonly View[] = [],
    readonly host = hostFacts(),
  ) {
    const own = catalogViews.filter(({ builtIn }) => !builtIn);
    const builtIn = BUILT_IN_VIEWS.filter(({ name }) => !own.some((view) => view.name === name));
    this.standpoint = { role, views: [...builtIn, ...own] };
  }

  /** A source hands out the same object while a file is unchanged, so each version is parsed once. */
  profilesIn(file: SourceFile): LoadedProfiles {
    const result =
      this.loaded.get(file) ?? loadProfiles(file, "wasAccepted" in file ? this.withoutPolicies() : this.standpoint);
    this.loaded.set(file, result);
    return result;
  }

  revisionOf(files: readonly SourceFile[]): Revision {
    const all = files.flatMap((file) => this.profilesIn(file).profiles);
    const isForHere = ({ document: { when } }: Profile): boolean => when === undefined || isForHost(when, this.host);
    const [profiles, elsewhere] = [all.filter(isForHere), all.filter((profile) => !isForHere(profile))];
    return { files: files.filter((file) => "bytes" in file), profiles, elsewhere, ...desire(profiles) };
  }

  /** Every mistake in every file, and between them. The revision is fit to apply if none is an error. */
  check(files: readonly SourceFile[]): { revision: Revision; diagnostics: Diagnostic[] } {
    const revision = this.revisionOf(files);
    const own = files.flatMap((file) => this.profilesIn(file).diagnostics);
    const between = revision.contradictions.map(contradictionToDiagnostic);
    return { revision, diagnostics: [...own, ...between, ...doubtsAbout(revision.desired, revision.elsewhere)] };
  }

  private withoutPolicies(): Standpoint {
    return {
      ...this.standpoint,
      views: this.standpoint.views.map((view) => (view.mandatory ? { ...view, mandatory: false } : view)),
    };
  }
}
