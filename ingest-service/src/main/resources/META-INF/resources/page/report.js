// Shows a run's report. A plain link to it could not carry what api() adds to a request.
import {api} from "./api.js";

try {
  const run = new URLSearchParams(location.search).get("run");
  const response = await api(`reports/${encodeURIComponent(run)}/report.html`);
  const report = new DOMParser().parseFromString(await response.text(), "text/html");
  report.head.append(document.querySelector("link[rel=icon]").cloneNode());
  document.documentElement.replaceWith(report.documentElement);
} catch (problem) {
  document.getElementById("status").textContent = problem.message;
}
