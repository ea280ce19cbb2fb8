// Saves what is typed on an alert's page as it is typed, on the server, so that it outlasts a sign-out and stays off a shared computer.
const PAUSE_MS = 800;
const form = document.querySelector('form[data-drafts]');
let timer = null;

function save() {
  if (timer === null) return;
  forget();
  fetch(form.dataset.drafts, { method: 'POST', body: new URLSearchParams(new FormData(form)), keepalive: true }).catch(saveSoon);
}

function saveSoon() {
  timer ??= setTimeout(save, PAUSE_MS);
}

function forget() {
  clearTimeout(timer);
  timer = null;
}

form?.addEventListener('input', saveSoon);

// The form carries its own drafts, and one saved after it would bring back what was just sent.
form?.addEventListener('submit', forget);
addEventListener('pointerdown', press => press.target.closest('form[data-drafts]') || save());
addEventListener('pagehide', save);
