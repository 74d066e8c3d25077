// Loaded before the Action: every host name stands for this machine, so no request can leave it.

import dns from "node:dns";

const { lookup } = dns;
dns.lookup = (_name, ...rest) => lookup("127.0.0.1", ...rest);
