// <script src="https://YOUR-PHQBOT/widget.js" defer></script> adds a button that opens the chat in a frame.
// The frame keeps the conversation out of the host page's reach, and out of its analytics.
(() => {
  const script = document.currentScript;
  const origin = new URL(script.src).origin;
  const languages = WORDS;
  const wanted = (script.dataset.language || document.documentElement.lang || navigator.language).toLowerCase().split('-')[0];
  const language = wanted in languages ? wanted : 'en';
  const words = languages[language];

  const host = document.createElement('div');
  const root = host.attachShadow({ mode: 'open' });
  const style = Object.assign(document.createElement('link'), { rel: 'stylesheet', href: `${origin}/widget.css` });
  const frame = Object.assign(document.createElement('iframe'), { title: words.title, hidden: true });
  const button = Object.assign(document.createElement('button'), { type: 'button', textContent: words.open, lang: language });
  button.setAttribute('aria-expanded', 'false');

  function show(open) {
    if (open && !frame.src) frame.src = `${origin}/?language=${language}`;
    frame.hidden = !open;
    button.textContent = open ? words.close : words.open;
    button.setAttribute('aria-expanded', open);
    (open ? frame : button).focus();
  }

  button.addEventListener('click', () => show(frame.hidden));
  addEventListener('message', event => event.origin === origin && event.data === 'phqbot:close' && show(false));
  root.append(style, frame, button);
  document.body ? document.body.append(host) : addEventListener('DOMContentLoaded', () => document.body.append(host));
})();
