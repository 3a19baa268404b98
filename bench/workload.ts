/** The network that every program is asked for: the link `v0` with one address and these routes, and these bridges. */
export interface Workload {
  routes: number;
  bridges: number;
}

export const ADDRESS = "192.0.2.1/24";
export const GATEWAY = "192.0.2.2";

export function times<T>(count: number, make: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

export function destination(index: number): string {
  return `10.${index >> 16}.${(index >> 8) & 255}.${index & 255}`;
}

export function bridgesOf({ bridges }: Workload): { name: string; address: string }[] {
  return times(bridges, (index) => ({
    name: `br${index}`,
    address: `172.${16 + (index >> 8)}.${index & 255}.1/24`,
  }));
}
