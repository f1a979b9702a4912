// RSA keys are slow to make, so these share one worker, and with it the keys and one node.
import "./lti/registering.ts";
import "./lti/launching.ts";
import "./lti/pairing.ts";
import "./lti/sending.ts";
