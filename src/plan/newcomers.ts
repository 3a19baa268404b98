/** What has come up since a checkpoint without any change of the profiles, such as a device that was plugged in. */
import type { Ledger } from "../model/ledger.js";
import type { Desired } from "../model/state.js";
import type { RestorePoint } from "./restore-point.js";

export function hasNewcomers({ kernel, ledger: earlier }: RestorePoint, ledger: Ledger): boolean {
  return (
    ledger.links.some(({ index = 0, created }) => !created && !kernel.links.has(index)) ||
    ledger.choices.running.some((id) => !earlier.choices.running.includes(id))
  );
}

/** `former` is what the checkpoint's profiles come to now. It fills in what the checkpoint's state says nothing of. */
export function withNewcomers(state: Desired, former: Desired, { kernel, ledger }: RestorePoint): Desired {
  const wasAway = (name: string | undefined): boolean => name !== undefined && !state.links.has(name);
  const isNew = ({ profile }: { profile: string }): boolean => !ledger.choices.running.includes(profile);
  const added = <Value extends { profile: string }>(
    own: ReadonlyMap<string, Value>,
    theirs: ReadonlyMap<string, Value>,
    isOnNewcomer: (value: Value) => boolean,
  ) => new Map([...[...theirs].filter(([, value]) => isNew(value) || isOnNewcomer(value)), ...own]);
  const links = added(state.links, former.links, ({ name, shape }) =>
    shape ? wasAway(shape.parent) : ![...kernel.links.values()].some((link) => link.name === name),
  );
  for (const { name, addresses } of former.links.values()) {
    const known = state.links.get(name);
    if (known) links.set(name, { ...known, addresses: added(known.addresses, addresses, () => false) });
  }
  const isNewcomer = (name: string | undefined): boolean => wasAway(name) && links.has(name ?? "");
  return {
    ...state,
    links,
    routes: added(state.routes, former.routes, ({ target }) => target.hops.some(({ link }) => isNewcomer(link))),
    rules: added(state.rules, former.rules, () => false),
    items: added(state.items, former.items, ({ link, values }) => isNewcomer(link) || isNewcomer(String(values.dev))),
    names: new Map([
      ...(state.names ?? []),
      ...[...(former.names ?? [])].filter(([index]) => !kernel.links.has(index)),
    ]),
  };
}
