import { symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { Drafts } from "../../../src/convert/drafts.js";
import { InputFile } from "../../../src/convert/import/input-file.js";
import { Inputs } from "../../../src/convert/import/inputs.js";
import { Notes } from "../../../src/convert/import/notes.js";
import { networkd } from "../../../src/convert/networkd/networkd.js";
import { newFolder } from "../../support/index.js";
import { imported } from "./helpers.js";
import { importUnits } from "./networkd-files.js";

const CLEAN = "[Match]\nName=eth0\n[Network]\nAddress=10.0.0.1/24\nDNS=10.0.0.2 10.0.0.3\nLLDP=yes\n";
const of = (content) => imported(undefined, { "a.network": content });

describe("syntax", () => {
  test.each([
    ["CRLF and a byte-order mark", `\ufeff${CLEAN.replaceAll("\n", "\r\n")}`],
    ["a Latin-1 comment", Buffer.from(`; caf\xe9\n${CLEAN}`, "latin1")],
    ["tabs", CLEAN.replaceAll("=", "\t=\t").replaceAll("\n", " \n\t")],
    ["a continued line with a comment in it", CLEAN.replace(" 10.0.0.3", "\\\n# second\n  10.0.0.3")],
    ["a list that is reset", CLEAN.replace("DNS=", "DNS=192.0.2.1\nDNS=\nDNS=").replace("yes", "True")],
    ["another program's keys", `${CLEAN}X-Owner=me\n[X-Notes]\nAny=thing`],
  ])("reads %s like a clean file", (_, content) => expect(of(content)).toEqual(of(CLEAN)));

  test.each(['"10.0.0.1/24"', "10.0.0.1/24 # office", "10.0.0.1/255.255.255.0"])(
    "forgives %s, and says that systemd does not",
    (address) => {
      const { profiles, warnings } = of(CLEAN.replace("10.0.0.1/24", address));
      expect(profiles).toEqual(of(CLEAN).profiles);
      expect(warnings).toEqual([expect.stringMatching(/^a.network:4 differs: systemd does not understand/)]);
    },
  );

  test.each([
    ["[Route", "a heading"],
    ["Gateway 10.0.0.9", "neither"],
    ["Gateway=10.0.0.256", "an IP address"],
    ["IPv6MTUBytes=1Q", "a size"],
    ["IPv6HopLimit=09", "octal"],
    ["IPv6RetransmissionTimeSec=soon", "a time span"],
  ])("gives the line and the cause of %s", (line, cause) => {
    expect(of(CLEAN + line).errors).toEqual([expect.stringMatching(new RegExp(`^a.network:7 .*${cause}`))]);
  });

  test("reports each key and section that nothing reads", () => {
    const { warnings } = of(`${CLEAN}NTP=ntp.example\nEmitLLDP=no\nconstructor=1\n[CAN]\nBitRate=1M\n`);
    expect(warnings.map((line) => line.split(" has no")[0])).toEqual([
      "a.network:7 no-equivalent: [Network] NTP=",
      "a.network:9 no-equivalent: [Network] constructor=",
      "a.network:10 no-equivalent: the section [CAN]",
    ]);
  });

  test("takes 10,000 routes", () => {
    const routes = Array.from({ length: 10_000 }, (_, n) => `[Route]\nDestination=11.${n >> 8}.${n & 255}.0/24\n`);
    expect(of(CLEAN + routes.join("")).profiles.eth0.routes).toHaveLength(10_000);
  });
});

describe("files", () => {
  test("/etc beats /run beats /usr/lib, for files and for drop-ins, in whatever order they are named", () => {
    const { profiles, notes } = importUnits(
      `
      == usr/lib/systemd/network/a.network
      [Match] | Name=lost
      == run/systemd/network/a.network
      [Match] | Name=a | [Network] | Address=10.0.0.1/24 | DNS=10.0.0.1
      == usr/lib/systemd/network/a.network.d/2.conf
      [Network] | DNS=10.0.0.2 | [Route] | Destination=10.9.0.0/16 | Table=lab
      == usr/lib/systemd/network/a.network.d/1.conf
      [Network] | DNS=10.0.0.9
      == etc/systemd/network/a.network.d/1.conf
      [Network] | Address= | Address=10.1.0.1/24 | DNS=10.0.0.3
      == usr/lib/systemd/network/masked.network
      [Match] | Name=masked
      == etc/systemd/network/masked.network
      == etc/systemd/network/gone.network.d/1.conf
      [Network] | DHCP=yes
      == etc/systemd/network/a.network~
      broken
      == etc/systemd/networkd.conf.d/tables.conf
      [Network] | RouteTable=lab:7 | IPv4Forwarding=yes
      `,
      ["usr/lib", "run", "etc"].map((top) => `${top}/systemd/network`),
    );
    expect(Object.keys(profiles)).toEqual(["a", "host"]);
    expect(profiles.a).toMatchObject({
      addresses: ["10.1.0.1/24"],
      dns: { servers: ["10.0.0.1", "10.0.0.3", "10.0.0.2"] },
      routes: [{ to: "10.9.0.0/16", table: 7 }],
    });
    expect(profiles.host).toEqual({ sysctl: { "net.ipv4.ip_forward": true } });
    expect(notes).toEqual([
      "etc/systemd/network/a.network.d/1.conf:2 differs",
      "etc/systemd/network/gone.network.d/1.conf:1 no-effect",
    ]);
  });

  test("a link to /dev/null masks a file", () => {
    const [root, notes, drafts] = [newFolder(), new Notes(), new Drafts("/secrets")];
    root.write("usr/lib/systemd/network/a.network", CLEAN);
    symlinkSync("/dev/null", root.folder("etc/systemd/network").pathOf("a.network"));
    networkd.import([root.path], { inputs: new Inputs(notes), notes, drafts });
    expect([drafts.all, notes.diagnostics]).toEqual([[], []]);
  });

  test("what systemd ships gets one note and no profile, but its .link file still comes first", () => {
    const { profiles, notes } = importUnits(`
      == usr/lib/systemd/network/80-container-ve.network
      [Match] | Name=ve-*
      == usr/lib/systemd/network/99-default.link
      [Match] | OriginalName=* | [Link] | NamePolicy=path
      == etc/systemd/network/wan.link
      [Match] | MACAddress=02:00:00:00:00:01 | [Link] | Name=wan
      `);
    expect(profiles).toEqual({});
    expect(notes).toEqual([
      "usr/lib/systemd/network/80-container-ve.network:1 differs",
      "etc/systemd/network/wan.link:1 no-effect",
    ]);
  });

  test.each([
    ["/etc/systemd/network/a.network", CLEAN, true],
    ["(standard input)", CLEAN, true],
    ["/usr/lib/systemd/network/99-default.link", "[Match]\n", false],
    ["/run/systemd/network/10-netplan-eth0.network", CLEAN, false],
    ["/etc/NetworkManager/system-connections/office", "[connection]\nid=a\n[match]\ndriver=igb\n", false],
    ["/etc/network/interfaces.d/office.network", "iface eth0 inet dhcp\n", false],
  ])("whether %s is recognised", (path, text, is) => expect(networkd.recognises(new InputFile(path, text))).toBe(is));
});
