// Draws the chat. Whatever anyone wrote goes in as text, never as markup.
export const byId = id => document.getElementById(id);
const languages = JSON.parse(byId('words').textContent);
export let language = document.documentElement.lang;
export const word = name => languages[language][name];

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export const button = (label, className, onclick) => element('button', { type: 'button', className, onclick }, ...[label].flat());

export function speak(code, onSwitch) {
  language = document.documentElement.lang = code in languages ? code : language;
  document.querySelectorAll('[data-word]').forEach(node => { node.textContent = word(node.dataset.word); });
  document.querySelectorAll('[data-label]').forEach(node => node.setAttribute('aria-label', word(node.dataset.label)));
  document.querySelectorAll('[data-dial]').forEach(node => { node.href = dial(word(node.dataset.dial)); });
  byId('text').placeholder = word('placeholder');
  byId('languages').replaceChildren(...Object.entries(languages).filter(([other]) => other !== language)
    .map(([other, words]) => Object.assign(button(words.language, 'quiet', () => onSwitch(other, words.language)), { lang: other })));
}

const dial = number => `tel:${number.replaceAll(' ', '')}`;

// The crisis numbers and the lifeline's site can be tapped wherever the resources name them.
function withLinks(text) {
  const numbers = [word('call'), word('emergency')];
  return text.split(/(\b[\w-]+(?:\.[\w-]+)*\.(?:org|com|gov|ca|uk|mx|es)\b|\d+(?: \d+)*)/).map((part, index) =>
    numbers.includes(part) ? element('a', { href: dial(part) }, part)
      : index % 2 && part.includes('.') ? element('a', { href: `https://${part}`, target: '_blank', rel: 'noreferrer' }, part)
        : part);
}

export function addBubble(isOwn, ...paragraphs) {
  const bubble = element('div', { className: isOwn ? 'bubble own' : 'bubble', lang: language },
    element('span', { className: 'unseen' }, `${word(isOwn ? 'you' : 'bot')}: `),
    ...paragraphs.map(paragraph => typeof paragraph === 'string' ? element('p', {}, paragraph) : paragraph));
  byId('log').append(bubble);
  return bubble;
}

export function addReply({ paragraphs, prompt }) {
  const parts = paragraphs.map(({ text, isCrisis }) => isCrisis ? element('p', { className: 'crisis' }, ...withLinks(text)) : text);
  const progress = byId('progress');
  const place = prompt?.number ? word('progress').replace('{number}', prompt.number).replace('{count}', prompt.count) : '';
  if (place) {
    Object.assign(progress, { max: prompt.count, value: prompt.number, ariaLabel: place });
  }
  progress.hidden = !place;
  if (prompt?.text) {
    parts.push(element('p', { className: 'question' }, place ? element('small', {}, place) : '', prompt.text));
  }
  return addBubble(false, ...parts);
}

export function offer(prompt, choose) {
  const pick = (label, className, text, choice) => button(label, className, click => choose(text, { prompt: prompt.id, choice }, click));
  const buttons = (prompt?.choices ?? []).map(({ label, value }) => prompt.numbered
    ? pick([element('b', {}, value), ' ', label], 'secondary option wide', `${value} ${label}`, value)
    : pick(label, value === 'start' ? 'wide' : prompt.choices.length === 1 ? 'secondary wide' : 'secondary', label, value));
  if (prompt?.numbered && prompt.number !== 1) buttons.push(pick(word('back'), 'quiet back', word('back'), 'back'));
  if (prompt?.numbered) buttons.push(pick(word('skip'), 'quiet skip', word('skip'), 'skip'));
  byId('choices').replaceChildren(...buttons);
}

// To the end, unless that would push the top of a long message, where the crisis resources are, out of sight.
export function reveal(bubble) {
  const scroll = byId('scroll');
  scroll.scrollTop = Math.min(scroll.scrollHeight, bubble.offsetTop - 8);
}
