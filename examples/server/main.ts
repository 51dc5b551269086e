/** `npx tsx examples/server/main.ts [PORT]` serves on the loopback interface. */
import type { AddressInfo } from "node:net";
import { createService } from "./service.ts";

const server = createService({ maxBodyBytes: 32 << 20, maxPending: 64 });
server.listen(Number(process.argv[2] ?? 8080), "127.0.0.1", () => {
  console.log(`POST systems to http://127.0.0.1:${(server.address() as AddressInfo).port}/solve`);
});
