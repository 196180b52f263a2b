// OpenID Connect's authorization code flow with PKCE (RFC 7636). Tokens last no longer than their tab.
const TOKENS = "lacuna.tokens";
const ATTEMPT = "lacuna.login";
const HOME = new URL("..", import.meta.url).href;

const settings = await fetch(new URL("login.json", import.meta.url)).then(response => response.json());
const stored = key => JSON.parse(sessionStorage.getItem(key));
// A report's tab has a copy of its opener's tokens.
const otherTabs = new BroadcastChannel("lacuna.sign-out");
let renewal = null;

export const needsLogin = Boolean(settings.issuer);
export const changes = new EventTarget();
export const isSignedOut = () => needsLogin && !stored(TOKENS);
export const authorization = () => needsLogin ? {Authorization: `Bearer ${stored(TOKENS).access_token}`} : {};
export const loginProblem = await finishSignIn().catch(problem => problem);

otherTabs.addEventListener("message", forget);

export async function signIn() {
  if (!settings.clientId) {
    throw new Error("The services have no lacuna.auth.client-id, so this page cannot sign you in.");
  }
  if (!isSecureContext) {
    throw new Error("Signing in needs https.");
  }
  const attempt = {state: randomText(), verifier: randomText()};
  sessionStorage.setItem(ATTEMPT, JSON.stringify(attempt));
  const digest = await crypto.subtle.digest("SHA-256", new TextEncoder().encode(attempt.verifier));
  visit((await provider()).authorization_endpoint, {
    response_type: "code",
    redirect_uri: HOME,
    scope: settings.scope,
    state: attempt.state,
    code_challenge: base64Url(new Uint8Array(digest)),
    code_challenge_method: "S256",
  });
}

export async function signOut() {
  const hint = stored(TOKENS)?.id_token;
  forget();
  otherTabs.postMessage(null);
  const {end_session_endpoint: endpoint} = await provider();
  if (endpoint) {
    visit(endpoint, {post_logout_redirect_uri: HOME, ...hint && {id_token_hint: hint}});
  }
}

/** Replaces a token that was refused, or signs out. Requests share one try, as a refresh token may serve only once. */
export function renew() {
  renewal ??= refresh().finally(() => renewal = null);
  return renewal;
}

async function refresh() {
  const old = stored(TOKENS);
  const fresh = old?.refresh_token
      && await redeem({grant_type: "refresh_token", refresh_token: old.refresh_token}).catch(() => null);
  if (!fresh || isSignedOut()) {
    forget();
    return false;
  }
  sessionStorage.setItem(TOKENS, JSON.stringify({...old, ...fresh}));
  return true;
}

async function finishSignIn() {
  const answer = new URLSearchParams(location.search);
  if (!needsLogin || !answer.has("state")) {
    return;
  }
  const attempt = stored(ATTEMPT);
  sessionStorage.removeItem(ATTEMPT);
  history.replaceState(null, "", HOME);
  if (answer.get("state") !== attempt?.state) {
    throw new Error("That sign-in was not begun in this tab.");
  }
  if (!answer.has("code")) {
    throw new Error(`You were not signed in: ${answer.get("error_description") ?? answer.get("error")}`);
  }
  sessionStorage.setItem(TOKENS, JSON.stringify(await redeem({
    grant_type: "authorization_code",
    code: answer.get("code"),
    redirect_uri: HOME,
    code_verifier: attempt.verifier,
  })));
}

function forget() {
  sessionStorage.removeItem(TOKENS);
  changes.dispatchEvent(new Event("signed-out"));
}

async function redeem(grant) {
  const body = new URLSearchParams({client_id: settings.clientId, ...grant});
  return ask((await provider()).token_endpoint, {method: "POST", body});
}

function provider() {
  return ask(`${settings.issuer.replace(/\/$/, "")}/.well-known/openid-configuration`);
}

async function ask(url, options) {
  const response = await fetch(url, options).catch(() => null);
  if (!response?.ok) {
    throw new Error(`The identity provider ${response ? `answered with status ${response.status}` : "cannot be reached"}.`);
  }
  return response.json();
}

function visit(endpoint, parameters) {
  const url = new URL(endpoint);
  Object.entries({client_id: settings.clientId, ...parameters}).forEach(pair => url.searchParams.set(...pair));
  location.assign(url);
}

function randomText() {
  return base64Url(crypto.getRandomValues(new Uint8Array(32)));
}

function base64Url(bytes) {
  return btoa(String.fromCharCode(...bytes)).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}
