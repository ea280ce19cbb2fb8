// <script src="https://YOUR-PHQBOT/widget.js" defer></script> adds a button that opens the chat in a frame.
// The frame keeps the conversation out of the host page's reach, and out of its analytics.
(() => {
  const script = document.currentScript;
  const origin = new URL(script.src).origin;
  const { languages, sites } = CLINIC;
  const wanted = (script.dataset.language || document.documentElement.lang || navigator.language).toLowerCase().split('-')[0];
  const language = wanted in languages ? wanted : 'en';
  const words = languages[language];

  const host = document.createElement('div');
  const root = host.attachShadow({ mode: 'open' });
  const style = Object.assign(document.createElement('link'), { rel: 'stylesheet', href: `${origin}/widget.css` });
  const chat = `${origin}/?language=${language}`;
  const isListed = [origin, ...sites].includes(location.origin);
  const frame = isListed ? Object.assign(document.createElement('iframe'), { title: words.title, hidden: true }) : explanation();
  const button = Object.assign(document.createElement('button'), { type: 'button', textContent: words.open, lang: language });
  button.setAttribute('aria-expanded', 'false');

  // The browser would refuse the frame and leave it blank, to someone who may need help.
  function explanation() {
    const make = (tag, properties) => Object.assign(document.createElement(tag), properties);
    const panel = make('section', { hidden: true, tabIndex: -1, lang: language, ariaLabel: words.title });
    const advice = `${words.advice} ${location.origin}`;
    console.warn(`PhqBot: ${advice}`);
    panel.append(
      make('p', { textContent: words.unlisted }),
      make('a', { textContent: words.elsewhere, href: chat, target: '_blank', rel: 'noreferrer' }),
      make('p', { textContent: words.resources }),
      make('small', { textContent: advice }),
    );
    return panel;
  }

  function show(open) {
    if (open && isListed && !frame.src) frame.src = chat;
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
