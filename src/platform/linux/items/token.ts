import { writeFileSync } from "node:fs";
import { textOf } from "../lenient-files.js";
import { requestLinks } from "../link-codec.js";
import { AF, Attributes, RTM } from "../wire.js";
import { type Backend, linkNameOf, ownerOf } from "./backend.js";

const IFINFOMSG_SIZE = 16;
const IFLA_AF_SPEC = 26;
const IFLA_INET6_TOKEN = 7;

export const TOKENS: Backend = {
  read: ({ requests }, linkIndex) =>
    requests.read(
      (writer) => requestLinks(writer, linkIndex),
      (message) => {
        const value = new Attributes(message, message.start + IFINFOMSG_SIZE, message.end)
          .nested(IFLA_AF_SPEC)
          ?.nested(AF.ipv6)
          ?.address(IFLA_INET6_TOKEN);
        return value === undefined ? undefined : { type: "token", id: "", values: { value } };
      },
    ),
  write: (kernel, steps) =>
    steps.flatMap((step) => {
      const index = ownerOf(kernel, step);
      const path = `/proc/sys/net/ipv6/conf/${linkNameOf(kernel, index)}/accept_ra`;
      // Even to clear its token, a link must accept advertisements.
      const accepts = textOf(path) ?? "2\n";
      if (accepts !== "2\n") writeFileSync(path, "2");
      const rejections = kernel.requests.write([step], (writer) => {
        writer.message(RTM.NEWLINK, 0).word(0).word(index).word(0).word(0);
        writer.nested(IFLA_AF_SPEC, () =>
          writer.nested(AF.ipv6, () => writer.address(IFLA_INET6_TOKEN, String(step.item.values.value))),
        );
      });
      if (accepts !== "2\n") writeFileSync(path, accepts);
      return rejections;
    }),
};
