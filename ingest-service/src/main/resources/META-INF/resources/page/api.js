import {authorization, isSignedOut, renew} from "./login.js";

/** A request that failed. `faults` lists what is wrong with a refused plan or data. */
export class Problem extends Error {
  constructor(message, faults = []) {
    super(message);
    this.faults = faults;
  }
}

/** The pages' only way to the services, for downloads too. Gives a successful response, or throws a Problem. */
export async function api(path, options = {}) {
  let response = await send(path, options);
  if (response.status === 401 && await renew()) {
    response = await send(path, options);
  }
  if (!response.ok) {
    const problem = await response.json().catch(() => ({}));
    throw new Problem(problem.detail ?? `The services answered with status ${response.status}.`, problem.faults);
  }
  return response;
}

async function send(path, options) {
  if (isSignedOut()) {
    throw new Problem("You are not signed in.");
  }
  try {
    return await fetch(`v1/${path}`, {cache: "no-store", headers: authorization(), ...options});
  } catch {
    throw new Problem(options.body
        ? "The upload failed. The services may be down, or a file has changed since you chose it: choose it again."
        : "The services cannot be reached.");
  }
}
