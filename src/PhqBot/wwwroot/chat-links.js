// Finds what can be tapped in a message: numbers to call or text, and a crisis line's site.
const TAPPABLE = /(\b[\w-]+(?:\.[\w-]+)*\.(?:org|com|gov|ca|uk|mx|es)\b|(?:\(\d{3}\) ?|\+|\b)\d+(?:[ -]\d+)*\b)/;
const KEYWORD = /\b[A-Z]{3,}\b/;
const digits = number => number.replace(/[^\d+]/g, '');

export const dial = number => `tel:${digits(number)}`;

/**
 * Splits a text into { text, href, textHref } parts. The words before a number say whether it is called, texted or both.
 * `verbs` holds a language's words for calling and for texting; `known` the crisis numbers, which count wherever they stand.
 */
export function tappable(text, verbs, known) {
  const parts = text.split(TAPPABLE);
  return parts.map((part, index) => {
    if (index % 2 === 0) return { text: part };
    if (part.includes('.')) return { text: part, href: `https://${part}` };
    const clause = parts[index - 1].split(/[.!?]\s/).at(-1);
    const says = list => list.split(',').some(verb => clause.toLowerCase().split(/[^\p{L}]+/u).includes(verb.trim()));
    const isCalled = says(verbs.call);
    const isTexted = says(verbs.text);
    const isNumber = known.includes(part) || (digits(part).length >= 3 && (isCalled || isTexted));
    if (!isNumber) return { text: part };
    const keyword = clause.match(KEYWORD)?.[0];
    const textHref = isTexted ? `sms:${digits(part)}${keyword ? `?&body=${keyword}` : ''}` : undefined;
    return { text: part, href: isTexted && !isCalled ? textHref : dial(part), textHref };
  });
}
