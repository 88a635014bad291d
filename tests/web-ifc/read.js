// Prints the seconds that a reader takes to open a file and list its elements' names, and how many have one.
import { readFileSync } from "node:fs";
import { IfcParser } from "@ifc-lite/parser";
import { IfcAPI, IFCELEMENT, LogLevel } from "web-ifc";

const [reader, path] = process.argv.slice(2);
const api = new IfcAPI();
await api.Init();
api.SetLogLevel(LogLevel.LOG_LEVEL_OFF);
const print = console.log;
console.log = () => {};

const start = performance.now();
const bytes = readFileSync(path);
let names;
if (reader === "web-ifc") {
  const model = api.OpenModel(bytes);
  names = [...api.GetLineIDsWithType(model, IFCELEMENT, true)].map((id) => api.GetLine(model, id).Name?.value);
} else {
  const { entities } = await new IfcParser().parseColumnar(
    bytes.buffer.slice(bytes.byteOffset, bytes.byteOffset + bytes.length),
  );
  names = [...entities.expressId].map((id) => entities.getName(id));
}
print((performance.now() - start) / 1000, names.filter(Boolean).length);
