// A worker for code that may come from a stranger's link.
//
// It is started by a sandboxed frame, whose origin is opaque: so it has none of the site's storage.
// It inherits the frame's policy, which allows no request. The code never runs in the frame itself,
// where an endless loop would freeze the page.
import type { WorkerLike } from "../worker/job.js";

const POLICY =
  "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval' blob:; worker-src blob:";

/** Starts the worker whose source it is sent, and joins it to the port that comes with it. */
const RELAY = `onmessage = ({ data, source, ports: [port] }) => {
  if (source !== parent) return;
  const worker = new Worker(URL.createObjectURL(new Blob([data], { type: "text/javascript" })));
  worker.onmessage = (event) => event.data && port.postMessage(event.data);
  worker.onerror = (event) => (event.preventDefault(), port.postMessage(null));
  port.onmessage = (event) => {
    if (event.data) return worker.postMessage(event.data);
    worker.terminate();
    port.postMessage(null);
  };
};`;

export function sandboxedWorker(source: string): WorkerLike {
  const { port1: port, port2: farPort } = new MessageChannel();
  const frame = document.createElement("iframe");
  frame.sandbox.add("allow-scripts");
  frame.hidden = true;
  frame.srcdoc = `<meta http-equiv="Content-Security-Policy" content="${POLICY}"><script>${RELAY}</script>`;
  frame.onload = () => frame.contentWindow!.postMessage(source, "*", [farPort]);
  document.body.append(frame);

  const worker: WorkerLike = {
    onmessage: null,
    onerror: null,
    postMessage: (request) => port.postMessage(request),
    terminate() {
      // The frame goes only once it has ended the worker.
      port.onmessage = ({ data }) => data === null && (frame.remove(), port.close());
      port.postMessage(null);
    },
  };
  port.onmessage = (event) =>
    event.data === null
      ? worker.onerror?.call(worker as Worker, new ErrorEvent("error"))
      : worker.onmessage?.call(worker as Worker, event);
  return worker;
}
