// RSA keys are slow to make, so these share one worker, and with it the keys and one node.
import "./registering.ts";
import "./launching.ts";
import "./pairing.ts";
import "./sending.ts";
