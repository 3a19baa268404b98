import { expect, test } from "vitest";
import { plan } from "../../src/index.js";
import { newFolder } from "../support/index.js";

test.each([
  [{ routeProtocol: 2 }, /routeProtocol/],
  [{ unmanaged: "eth0" }, /unmanaged/],
  [{ probe: [] }, /unknown key "probe"/],
  ["/etc/netkeel/config.json", /must be an object/],
])("the settings %j are refused before anything is read", async (settings, message) => {
  await expect(plan(newFolder().pathOf("absent"), { settings })).rejects.toMatchObject({
    code: "invalid-input",
    message: expect.stringMatching(message),
  });
});
