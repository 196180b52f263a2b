// Submits a plan and its files, and lists the faults of a refusal.
import {api} from "./api.js";
import {showNewest} from "./runs.js";

const element = id => document.getElementById(id);

element("plan-file").addEventListener("change", async ({target}) => {
  if (target.files.length > 0) {
    element("plan").value = decode(new Uint8Array(await target.files[0].arrayBuffer()));
  }
});

// An edited plan is no longer the file. Until then the file's own bytes are sent.
element("plan").addEventListener("input", () => element("plan-file").value = "");

element("form").addEventListener("reset", () => show("", null));

element("form").addEventListener("submit", async event => {
  event.preventDefault();
  const button = element("submit");
  // Not `disabled`, which would take the keyboard's focus away.
  if (button.ariaDisabled === "true") {
    return;
  }
  button.ariaDisabled = "true";
  show("Uploading and checking…", null);
  try {
    const group = element("group").value.trim();
    const path = group ? `runs?group=${encodeURIComponent(group)}` : "runs";
    const {id} = await (await api(path, {method: "POST", body: parts()})).json();
    show(`Submitted as run ${id.slice(0, 8)}.`, null);
    showNewest();
  } catch (problem) {
    show("", problem);
  } finally {
    button.ariaDisabled = "false";
  }
});

function parts() {
  const body = new FormData();
  body.append("plan", element("plan-file").files[0] ?? new File([element("plan").value], "plan"));
  for (const name of ["data", "events", "subjects"]) {
    for (const file of element(name).files) {
      body.append(name, file);
    }
  }
  return body;
}

function decode(bytes) {
  const marked = {"255,254": "utf-16le", "254,255": "utf-16be"}[bytes.slice(0, 2).join()];
  try {
    return new TextDecoder(marked ?? "utf-8", {fatal: true}).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

function show(status, problem) {
  element("form-status").textContent = status;
  element("refusal").hidden = !problem;
  if (problem) {
    const faults = problem.faults ?? [];
    element("refusal-title").textContent = faults.length === 0
        ? problem.message
        : `Not run: ${faults.length} ${faults.length === 1 ? "fault" : "faults"} to mend`;
    element("faults").replaceChildren(...faults.map(faultItem));
    element("refusal").focus();
  }
}

function faultItem({message, file, row, column, subject}) {
  const place = document.createElement("strong");
  place.textContent = [file, row && `row ${row}`, column && `column ${column}`, subject && `subject ${subject}`]
      .filter(Boolean)
      .join(", ");
  const item = document.createElement("li");
  item.append(place, message);
  return item;
}
