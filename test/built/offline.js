// Preloaded into a build: any network connection ends the process, so that no catch can hide it.
import { Socket } from "node:net";

const { connect } = Socket.prototype;
Socket.prototype.connect = function (...args) {
  const [target] = args.flat();
  if (typeof target === "string" || target.path) return connect.apply(this, args);
  console.error(`The build tried to connect to ${target.host}:${target.port}.`);
  process.exit(1);
};
