// Shows either the page or the way to sign in.
import {changes, isSignedOut, loginProblem, needsLogin, signIn, signOut} from "./login.js";

const element = id => document.getElementById(id);

function show(problem) {
  element("login").hidden = !isSignedOut();
  document.querySelector("main").hidden = isSignedOut();
  element("sign-out").hidden = element("sharing").hidden = !needsLogin || isSignedOut();
  element("login-problem").hidden = !problem;
  element("login-problem").textContent = problem?.message ?? "";
}

element("sign-in").addEventListener("click", () => signIn().catch(show));
element("sign-out").addEventListener("click", () => signOut().catch(show));
changes.addEventListener("signed-out", () => show(null));
show(loginProblem);
