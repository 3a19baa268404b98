/** `up`, `down`, `auto`, `manage` and `unmanage`, as they are kept in the ledger. */
import type { Intent } from "../../desired/desire.js";
import { NetkeelError } from "../../model/error.js";
import type { Choices, Ledger } from "../../model/ledger.js";
import type { Desired, Observed } from "../../model/state.js";
import { suggest } from "../../profile/suggest.js";
import { quote } from "../../profile/wording.js";

import type { Revision } from "../reader.js";
import type { Resolved } from "../resolved.js";
import type { Resolver } from "../resolver.js";

export const CHOICE_COMMANDS = ["up", "down", "auto", "manage", "unmanage"] as const;

export interface ChoiceOrder {
  command: (typeof CHOICE_COMMANDS)[number];
  /** A profile's id, or a link's name. */
  subject: string;
  confirmWithinMs?: number;
  /** By key, what `up --ask` was given. */
  secrets?: Record<string, string>;
}

interface Subjects {
  revision: Revision;
  ledger: Ledger;
  observed: Observed;
  resolver: Resolver;
}

/** Returns the choices as they are after the order. Throws if it cannot be obeyed. */
export function choicesAfter(
  { command, subject }: ChoiceOrder,
  { revision, ledger, observed, resolver }: Subjects,
): Choices {
  const { choices } = ledger;
  if (command === "manage" || command === "unmanage") {
    const link = observed.linkNamed(subject);
    if (!link)
      throw unknown(
        "device",
        subject,
        [...observed.links.values()].map(({ name }) => name),
      );
    if (command === "manage" && resolver.inventory.survey(ledger).unmanagedCause(link) === "settings") {
      throw new NetkeelError("unmanaged", `The settings list ${subject} as unmanaged, and no command overrides that.`, {
        hint: 'Take it out of "unmanaged", and restart the daemon.',
      });
    }
    return { ...choices, isManaged: { ...choices.isManaged, [link.index]: command === "manage" } };
  }
  const ids = revision.profiles.map(({ id }) => id);
  if (!ids.includes(subject) && revision.elsewhere.some(({ id }) => id === subject))
    throw new NetkeelError("unknown-profile", `The profile ${quote(subject)} is for other hosts.`, {
      invalidInput: true,
    });
  if (!ids.includes(subject)) throw unknown("profile", subject, ids);
  const others = choices.profiles.filter(({ id }) => id !== subject);
  return { ...choices, profiles: command === "auto" ? others : [...others, { id: subject, isUp: command === "up" }] };
}

/** A choice ends with its profile or its device. */
export function settleChoices(
  choices: Choices,
  declared: Desired | Intent,
  { placement }: Resolved,
  observed: Observed,
): void {
  if (!("profiles" in declared)) return;
  choices.profiles = choices.profiles.filter(({ id }) => declared.profiles.some((profile) => profile.id === id));
  choices.running = [
    ...new Set(
      (
        placement?.bindings.flatMap(({ profile, isShapeOnly }) => (isShapeOnly ? [] : profile)) ?? declared.profiles
      ).map(({ id }) => id),
    ),
  ];
  for (const index of Object.keys(choices.isManaged).map(Number))
    if (!observed.links.has(index)) delete choices.isManaged[index];
}

function unknown(noun: string, name: string, known: readonly string[]): NetkeelError {
  const meant = suggest(name, known);
  const hint = meant ? `Did you mean ${quote(meant)}?` : "`netkeel status` lists them.";
  return new NetkeelError(`unknown-${noun}`, `There is no ${noun} ${quote(name)}.`, { hint, invalidInput: true });
}
