import { readFileSync, writeFileSync } from "node:fs";
import { systemCode } from "../../../model/error.js";
import { HOST_WIDE } from "../../../model/items/item.js";
import { canonicalSysctl, sysctlPath } from "../../../model/items/sysctl.js";
import { solicitRouters } from "../announce.js";
import { ERRNO } from "../libc.js";
import { type Backend, type Kernel, linkNameOf, ownerOf, rejected } from "./backend.js";

export const SYSCTLS: Backend = {
  read(kernel, linkIndex, id) {
    try {
      return [
        { type: "sysctl", id, values: { value: canonicalSysctl(readFileSync(pathOf(kernel, linkIndex, id), "utf8")) } },
      ];
    } catch {
      // Writing it will tell why.
      return [];
    }
  },
  write: (kernel, steps) =>
    steps.flatMap((step) => {
      try {
        writeFileSync(pathOf(kernel, ownerOf(kernel, step), step.item.id), `${step.item.values.value}\n`, {
          flag: "r+",
        });
        if (step.solicitsRouters) solicitRouters(ownerOf(kernel, step));
        return [];
      } catch (error) {
        const errno = new Map(Object.entries(ERRNO)).get(systemCode(error) ?? "") ?? ERRNO.EIO;
        return rejected(
          step,
          errno,
          errno === ERRNO.ENOENT ? "this kernel or namespace has no such sysctl" : undefined,
        );
      }
    }),
};

function pathOf(kernel: Kernel, linkIndex: number, id: string): string {
  return `/proc/sys/${sysctlPath(id, linkIndex === HOST_WIDE ? undefined : linkNameOf(kernel, linkIndex))}`;
}
