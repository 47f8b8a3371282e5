// An edge node with one load cell. Each line on its standard input is the load in MN from then on.
// It ends with that input, and says no goodbye, so that the broker has to send its will.
const readline = require("node:readline");
const sparkplug = require("sparkplug-client");

const [serverUrl, username, password] = process.argv.slice(2);
const node = sparkplug.newClient({ serverUrl, username, password, groupId: "Rig", edgeNode: "Edge", clientId: "edge" });
let load = 50;

function announce() {
  const timestamp = Date.now();
  node.publishNodeBirth({ timestamp, metrics: [{ name: "Node Control/Rebirth", type: "Boolean", value: false }] });
  node.publishDeviceBirth("Legs", { timestamp, metrics: [{ name: "Bow/Load", alias: 7, type: "Int32", value: load }] });
}

function report() {
  const metrics = [{ alias: 7, type: "Int32", value: load }];
  node.publishDeviceData("Legs", { timestamp: Date.now(), metrics }, { compress: load < 0 });
}

node.on("birth", announce);
node.once("birth", () => setInterval(report, 200));
node.on("ncmd", (command) => {
  if (command.metrics.some((metric) => metric.name === "Node Control/Rebirth" && metric.value)) {
    announce();
  }
});
node.on("error", (error) => console.error(error.message));

readline
  .createInterface({ input: process.stdin })
  .on("line", (line) => (load = Number(line)))
  .on("close", () => process.exit(0));
