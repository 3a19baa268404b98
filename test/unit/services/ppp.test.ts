import { expect, test } from "vitest";
import { dialOf, faultOfPassword } from "../../../src/desired/helpers/pppoe.js";
import { MARKS, optionsFile } from "../../../src/services/ppp/options.js";
import { readTranscript } from "../../../src/services/ppp/transcript.js";

const optionsFor = (pppoe, password = "x") =>
  optionsFile("wan", dialOf({ link: { parent: "eth0" }, pppoe: { user: "a", ...pppoe } }, password, false)).split("\n");

test("text cannot become an option", () => {
  const text = 'a "b"\nconnect #\\é';
  const lines = optionsFor({ user: text, service: text, accessConcentrator: text }, text);
  const word = String.raw`a\040\042b\042\012connect\040\043\134\303\251`;
  expect(lines.filter((line) => line.includes("\\"))).toEqual(
    ["user", "password", "pppoe-service", "pppoe-ac"].map((option) => `${option} ${word}`),
  );
});

test("a method that is not listed is refused", () => {
  const refused = (authentication) => optionsFor({ authentication }).filter((line) => /^refuse-(p|ch)ap/.test(line));
  expect([undefined, ["chap"], ["pap"]].map(refused)).toEqual([[], ["refuse-pap"], ["refuse-chap"]]);
});

test.each(["", "a\0b", Buffer.from("é", "latin1").toString(), "é".repeat(128)])(
  "the password %j is not sent",
  (password) => {
    expect(faultOfPassword(password)).toBeDefined();
  },
);

const UP = `Connect: wan <--> eth0
local  IP address 192.0.2.9
remote IP address 192.0.2.1
primary   DNS address 192.0.2.53
secondary DNS address 127.0.0.1
Can't execute ${MARKS.up}: Not a directory
`;
const ipv4 = { address: "192.0.2.9", peer: "192.0.2.1", servers: ["192.0.2.53"] };

test.each([
  ["a session", UP, { ipv4 }],
  ["a list that is half written", UP.slice(0, -1), {}],
  ["another wording", UP.replace("execute", "access"), { ipv4 }],
  ["IPCP closing", `${UP}Can't execute ${MARKS.down}: Not a directory\n`, {}],
  ["a hang-up", `${UP}Modem hangup\n`, { trouble: "Modem hangup" }],
  ["a refusal", "PAP authentication failed\nModem hangup\n", { isRefused: true, trouble: "PAP authentication failed" }],
  ["a neighbour's words during discovery", `${UP}CHAP authentication failed\nConnect: wan <--> eth0\n`, {}],
  ["silence", "Timeout waiting for PADO packets\n", { trouble: "no access concentrator has made an offer" }],
])("pppd's log: %s", (_, log, expected) => {
  expect(readTranscript(log)).toEqual(expected);
});

test("a session outlives the beginning of its log", () => {
  expect(readTranscript("", { ipv4 })).toEqual({ ipv4 });
});
