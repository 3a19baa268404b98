import { entriesOf } from "../options/option.js";
import type { Values } from "./item.js";

export interface Member {
  id: number;
  weight: number;
}

/** A group's value is its members in order, each as `id` or `id*weight`. */
export function membersOf({ group = "" }: Values): Member[] {
  return entriesOf(group).map((entry) => {
    const [id = 0, weight = 1] = entry.split("*").map(Number);
    return { id, weight };
  });
}

export function formatMembers(members: readonly Member[]): string {
  return members.map(({ id, weight }) => (weight === 1 ? id : `${id}*${weight}`)).join(" ");
}
