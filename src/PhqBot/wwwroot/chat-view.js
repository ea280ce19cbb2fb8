// Draws the chat. Whatever anyone wrote goes in as text, never as markup.
import { dial, tappable } from './chat-links.js';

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
  const textLine = partsOf(word('resources')).find(part => part.textHref);
  Object.assign(byId('text-line'), { hidden: !textLine }, textLine && { href: textLine.textHref, textContent: textLabel(textLine.text) });
  byId('text').placeholder = word('placeholder');
  byId('languages').replaceChildren(...Object.entries(languages).filter(([other]) => other !== language)
    .map(([other, words]) => Object.assign(button(words.language, 'quiet', () => onSwitch(other, words.language)), { lang: other })));
}

const partsOf = text => tappable(text, { call: word('words-for-call'), text: word('words-for-text') }, [word('call'), word('emergency')]);
const textLabel = number => word('crisis-text').replace('{number}', number);

// A number that can be both called and texted gets a second link after the paragraph.
function withLinks(text) {
  const parts = partsOf(text);
  const link = (href, label, className = '') => element('a', { href, className, ...href.startsWith('https:') && { target: '_blank', rel: 'noreferrer' } }, label);
  return [
    ...parts.map(part => part.href ? link(part.href, part.text) : part.text),
    ...parts.filter(part => part.textHref && part.textHref !== part.href).flatMap(part => [' ', link(part.textHref, textLabel(part.text), 'by-text')]),
  ];
}

/** `speaker` is `you`, `bot` or `staff`. Only a person from the clinic is named on the screen; a screen reader names all three. */
export function addBubble(speaker, ...paragraphs) {
  const bubble = element('div', { className: `bubble ${speaker}`, lang: language },
    element('span', { className: speaker === 'staff' ? 'speaker' : 'unseen' }, `${word(speaker)}: `),
    ...paragraphs.map(paragraph => typeof paragraph === 'string' ? element('p', {}, paragraph) : paragraph));
  byId('log').append(bubble);
  return bubble;
}

// Two safety messages in a row share paragraphs. The resources stay in the newer one, where the eye is, and the rest in the older.
function withoutRepeats(parts) {
  const last = [...byId('log').querySelectorAll('.bubble.bot')].at(-1);
  if (!last?.querySelector('.crisis') || !parts.some(part => part.matches('.crisis'))) return parts;
  const twinOf = part => [...last.querySelectorAll('p')].find(earlier => earlier.textContent === part.textContent);
  if (parts.every(twinOf)) return parts;
  const kept = parts.filter(part => part.matches('.crisis') || !twinOf(part));
  for (const twin of kept.map(twinOf)) {
    if (last.querySelectorAll('p').length > 1) twin?.remove();
  }
  return kept;
}

export function addReply({ paragraphs, prompt }, isFromStaff) {
  const drawn = paragraphs.map(({ text, isCrisis }) => element('p', { className: isCrisis ? 'crisis' : '' }, ...withLinks(text)));
  const parts = withoutRepeats(drawn);
  const progress = byId('progress');
  const place = prompt?.number ? word('progress').replace('{number}', prompt.number).replace('{count}', prompt.count) : '';
  if (place) {
    Object.assign(progress, { max: prompt.count, value: prompt.number, ariaLabel: place });
  }
  progress.hidden = !place;
  if (prompt?.text) {
    parts.push(element('p', { className: 'question' }, place ? element('small', {}, place) : '', prompt.text));
  }
  return addBubble(isFromStaff ? 'staff' : 'bot', ...parts);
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
