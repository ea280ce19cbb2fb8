// The staff pages work without this; it keeps them fresh, and adds confirm, copy and print.
import './drafts.js';
import './passkeys.js';
import { soundIfNew } from './alarm.js';

const REFRESH_MS = 5000;
const ACTIVITY_MS = 20000;
const source = document.body.dataset.refresh;
const shown = new Map();

// A form's anti-forgery token differs on every load, and is no reason to redraw.
const contentOf = part => part.innerHTML.replace(/<input name="__Request[^>]*>/g, '');
const toEnd = () => document.querySelectorAll('.scroller').forEach(list => { list.scrollTop = list.scrollHeight; });

async function refresh() {
  const response = await fetch(source, { headers: { 'PhqBot-Background': '1' }, signal: AbortSignal.timeout(15000) }).catch(() => null);

  // Signed out for being idle: take the patients off the screen.
  if (response?.redirected) return location.assign(location.pathname);
  const html = response?.ok && await response.text().catch(() => null);
  document.getElementById('offline').hidden = Boolean(html);
  if (html) {
    const fresh = new DOMParser().parseFromString(html, 'text/html');
    document.title = (fresh.title.match(/^\(\d+\) /)?.[0] ?? '') + document.title.replace(/^\(\d+\) /, '');
    document.querySelectorAll('[data-live]').forEach(part => redraw(part, fresh.getElementById(part.id)));
    soundIfNew();
  }
  setTimeout(refresh, REFRESH_MS);
}

function redraw(part, fresh) {
  if (!fresh || contentOf(fresh) === shown.get(part.id)) return;
  shown.set(part.id, contentOf(fresh));
  const focused = part.contains(document.activeElement) && document.activeElement;
  part.replaceChildren(...fresh.childNodes);
  if (focused) [...part.querySelectorAll('a, button')].find(twin => twin.textContent === focused.textContent && twin.href === focused.href)?.focus({ preventScroll: true });
  if (part.matches('.scroller')) toEnd();
}

addEventListener('click', async click => {
  const { confirm: question, copy, print: prints } = click.target.dataset ?? {};
  if (question && !confirm(question)) click.preventDefault();
  if (prints !== undefined) print();
  if (copy) {
    const note = document.getElementById(copy);
    note.select();
    click.target.textContent = await navigator.clipboard?.writeText(note.value).then(() => 'Copied', () => null) ?? 'Press Ctrl+C to copy';
  }
});

// Typing is a sign of life, as any request but a refresh is.
let activeAt = -Infinity;
function staySignedIn() {
  activeAt = performance.now();
  document.getElementById('idle').replaceChildren();
  shown.delete('idle');
  fetch('/clinic/status').catch(() => {});
}
addEventListener('input', () => source && performance.now() - activeAt > ACTIVITY_MS && staySignedIn());
addEventListener('click', click => click.target.matches('[data-stay]') && staySignedIn());

// A double click would otherwise text a patient twice.
let submittedAt = -Infinity;
addEventListener('submit', submit => {
  if (submit.timeStamp - submittedAt < 1500) submit.preventDefault();
  else submittedAt = submit.timeStamp;
});

// Consent is for one number or address, so a changed one needs it ticked again.
for (const ids of [['phone', 'smsConsent'], ['email', 'emailConsent']]) {
  const [address, consent] = ids.map(id => document.getElementById(id));
  if (address?.value && consent) address.addEventListener('input', () => { consent.checked = false; }, { once: true });
}

// The Back button on a tablet that was handed over must not bring a record back from memory.
addEventListener('pageshow', shownAgain => shownAgain.persisted && location.reload());

toEnd();
document.querySelectorAll('[data-live]').forEach(part => shown.set(part.id, contentOf(part)));
if (source) setTimeout(refresh, 1000);
