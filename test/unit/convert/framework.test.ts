import { describe, expect, test } from "vitest";
import { checkedProfiles } from "../../../src/cli/conversion.js";
import { Drafts } from "../../../src/convert/drafts.js";
import { InputFile, textOfBytes } from "../../../src/convert/import/input-file.js";
import { Notes } from "../../../src/convert/import/notes.js";
import { hintAtTypo } from "../../../src/convert/import/typos.js";
import { readYaml } from "../../../src/convert/import/yaml.js";
import { FileNames } from "../../../src/convert/output/file-names.js";
import { shortened } from "../../../src/convert/output/shorten.js";
import { looseMac, loosePrefix } from "../../../src/convert/vocabulary/addresses.js";
import { imported } from "./helpers.js";

const at = (line) => ({ place: { file: "in", line, column: 1 } });
const said = (notes) => notes.diagnostics.map(({ line, message }) => `${line}: ${message}`);

test.each([
  ["a byte-order mark and CRLF", Buffer.from("\ufeff# é\r\nü\r\n")],
  ["UTF-16", Buffer.from("\ufeff# é\nü\n", "utf16le")],
  ["a Latin-1 line among UTF-8", Buffer.concat([Buffer.from("# é\n", "latin1"), Buffer.from("ü\n")])],
])("reads text with %s", (_, bytes) => expect(textOfBytes(bytes)).toBe("# é\nü\n"));

test("reads masks and MACs in their other spellings", () => {
  expect(loosePrefix("10.0.0.1/255.255.252.0")).toEqual({ address: "10.0.0.1", length: 22 });
  expect(loosePrefix("10.0.0.1/255.0.255.0")).toBeUndefined();
  expect(loosePrefix("10.0.0.1/33")).toBeUndefined();
  expect(["0:1:2:A:b:c", "0001.020a.0b0c"].map(looseMac)).toEqual(Array(2).fill("00:01:02:0a:0b:0c"));
});

test("no name becomes a path, a dot file or another's", () => {
  const names = new FileNames();
  const given = ["../../etc/passwd", "..", ".hidden", "a", "A", "a-2", "a", "-rf\n"];
  expect(given.map((name) => names.claim(name)).join(" ")).toBe("etc-passwd unnamed hidden a A-2 a-2-2 a-3 rf");
});

test("shortens a profile to what a person would write", () => {
  const long = {
    routes: [
      { to: "0.0.0.0/0", via: "10.0.0.1", dev: "br0", table: 254, metric: 0, family: "ipv4" },
      { to: "::/0", type: "blackhole", metric: 1024 },
    ],
    rules: [{ priority: 5, from: "::/0", table: 7 }],
    addresses: [{ address: "10.0.0.2/24", prefixRoute: true }],
    dhcp4: { useDns: true },
    dns: { servers: [] },
    bridge: { stp: false, forwardDelay: "15s" },
    link: { up: true, kind: "bridge", name: "br0" },
  };
  expect(JSON.stringify(shortened(long))).toBe(
    JSON.stringify({
      link: { name: "br0", kind: "bridge" },
      addresses: ["10.0.0.2/24"],
      dhcp4: true,
      routes: [
        { to: "default", via: "10.0.0.1" },
        { to: "::/0", type: "blackhole" },
      ],
      rules: [{ priority: 5, family: "ipv6", table: 7 }],
    }),
  );
});

test("what validation refuses is reported at the line that it came from", () => {
  const [notes, drafts] = [new Notes(), new Drafts("/secrets")];
  const draft = drafts.link("v", at(1).place);
  draft.merge(at(2), { vlan: { id: 4095 } });
  draft.merge(at(3), { link: { kind: "vlan", parent: "eth0" }, addresses: ["10.0.0.1/24"] });
  checkedProfiles(drafts, notes);
  expect(said(notes)).toEqual([expect.stringMatching(/^2: in the profile v.json, .*4094/)]);
});

describe("YAML", () => {
  const read = (text) => {
    const notes = new Notes();
    return { notes, root: readYaml(new InputFile("in", text), notes)[0] };
  };

  test("reports what nobody asked for, and follows aliases and merges", () => {
    const { notes, root } = read("a: &base\n  x: on\n  y: 2\nb:\n  <<: *base\n  z: [1]\n");
    root.skip("a");
    expect(root.get("b").one("x").boolean()).toBe(true);
    root.reportRest();
    expect(said(notes).map((line) => line.split(" has")[0])).toEqual(["3: b.y", "6: b.z"]);
  });

  test("refuses aliases that loop or explode", () => {
    const levels = Array.from({ length: 30 }, (_, n) => `k${n + 1}: &k${n + 1} [*k${n}, *k${n}, *k${n}]`);
    for (const text of ["a: &a [*a]", ["k0: &k0 x", ...levels].join("\n")])
      expect(said(read(text).notes)).toEqual([expect.stringContaining("aliases repeat too much")]);
  });
});

test("a format whose files configure nothing does not count as another", () => {
  const { from } = imported(undefined, {
    interfaces: "auto lo\niface lo inet loopback\n",
    "a.nmconnection": "[connection]\ntype=ethernet\ninterface-name=eth0\n",
  });
  expect(from).toBe("keyfile");
});

test("a DHCP client that the server will not know again is pointed out, and so is a likely slip", () => {
  const { warnings } = imported("ifupdown", { interfaces: "auto eth0\niface eth0 inet dhcp\n" });
  expect(warnings).toEqual([expect.stringMatching(/^interfaces:2 differs: .*may lease another address/)]);
  expect(["Gatway", "gateway6", "Broadcast"].map((key) => hintAtTypo(key, ["Gateway", "gateway4"]))).toEqual([
    expect.stringContaining('"Gateway"'),
    undefined,
    undefined,
  ]);
});
