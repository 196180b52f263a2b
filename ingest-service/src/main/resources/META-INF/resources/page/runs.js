// Keeps one page of runs up to date, with what can be done to each.
import {api} from "./api.js";

const PAGE_SIZE = 5;
const BUSY_POLL_MILLIS = 500;
const IDLE_POLL_MILLIS = 5000;

const element = id => document.getElementById(id);
const isOpen = run => run.state === "queued" || run.state === "running";
const shortId = run => run.id.slice(0, 8);

/** The cursors that lead from the newest page to the one shown. */
let cursors = [];
let next = null;
let timer;
let latestRefresh = 0;

export function showNewest() {
  turnTo([]);
}

function turnTo(wanted) {
  cursors = wanted;
  next = null;
  refresh();
}

async function refresh() {
  clearTimeout(timer);
  const turn = ++latestRefresh;
  const cursor = cursors.length > 0 ? `&cursor=${encodeURIComponent(cursors.at(-1))}` : "";
  const {page, problem} = await api(`runs?limit=${PAGE_SIZE}${cursor}`)
      .then(response => response.json())
      .then(page => ({page}), problem => ({problem}));
  if (turn !== latestRefresh) {
    return;
  }
  timer = setTimeout(refresh, page?.runs.some(isOpen) ? BUSY_POLL_MILLIS : IDLE_POLL_MILLIS);
  element("runs-problem").hidden = !problem;
  setText(element("runs-problem"), problem?.message ?? "");
  if (page?.runs.length === 0 && cursors.length > 0) {
    turnTo(cursors.slice(0, -1));
  } else if (page) {
    showPage(page);
  }
}

/** Items are changed in place, so that focus and selection outlast a refresh. */
function showPage(page) {
  const list = element("runs");
  [...list.children].filter(item => !page.runs.some(run => run.id === item.id)).forEach(item => item.remove());
  page.runs.forEach((run, index) => {
    update(element(run.id) ?? list.insertBefore(newItem(run), list.children[index] ?? null), run);
  });
  next = page.next;
  element("no-runs").hidden = page.runs.length > 0;
  element("pages").hidden = cursors.length === 0 && !next;
  element("newer").ariaDisabled = String(cursors.length === 0);
  element("older").ariaDisabled = String(!next);
}

function newItem(run) {
  const item = element("run").content.firstElementChild.cloneNode(true);
  const part = selector => item.querySelector(selector);
  item.id = run.id;
  part("code").textContent = shortId(run);
  part("code").title = run.id;
  part("time").dateTime = run.submitted;
  part("time").textContent = new Date(run.submitted).toLocaleString([], {dateStyle: "medium", timeStyle: "short"});
  part(".report").href = `report.html?run=${run.id}`;

  const onClick = (button, action) => button.addEventListener("click", async () => {
    try {
      part(".note").textContent = "";
      await action();
    } catch (problem) {
      part(".note").textContent = problem.message;
    }
    refresh();
  });
  onClick(part(".cancel"), async () => {
    await api(`runs/${run.id}/cancel`, {method: "POST"});
    part(".delete").focus();
  });
  onClick(part(".delete"), async () => {
    if (confirm(`Erase run ${shortId(run)}, with its data and results? This cannot be undone.`)) {
      await api(`runs/${run.id}`, {method: "DELETE"});
      element("runs-title").focus();
    }
  });
  for (const button of item.querySelectorAll(".files button")) {
    onClick(button, async () => {
      part(".note").textContent = `Fetching ${button.textContent}…`;
      await download(run, button.textContent);
      part(".note").textContent = "";
    });
  }
  return item;
}

function update(item, run) {
  const part = selector => item.querySelector(selector);
  if (item.dataset.state && item.dataset.state !== run.state) {
    element("news").textContent = `Run ${shortId(run)}: ${run.state}.`;
  }
  item.dataset.state = run.state;
  setText(part(".state"), run.state);
  const percent = Math.floor(100 * run.progress.done / Math.max(1, run.progress.total));
  part("progress").value = percent;
  setText(part(".progress span"), `${percent}%`);
  if (run.failure) {
    setText(part(".note"), run.failure.message);
  }
  part(".progress").hidden = part(".cancel").hidden = !isOpen(run);
  part(".report").hidden = part(".files").hidden = run.state !== "succeeded";
}

/** Setting the same text again would have a screen reader repeat it. */
function setText(node, text) {
  if (node.textContent !== text) {
    node.textContent = text;
  }
}

async function download(run, name) {
  const response = await api(`reports/${run.id}/${name}`);
  const link = document.createElement("a");
  link.href = URL.createObjectURL(await response.blob());
  link.download = name;
  link.click();
  URL.revokeObjectURL(link.href);
}

element("newer").addEventListener("click", () => turnTo(cursors.slice(0, -1)));
element("older").addEventListener("click", () => next && turnTo([...cursors, next]));
refresh();
