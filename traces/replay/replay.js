// Shows the frames that kbsim recorded. It knows nothing of either machine. An element of the page
// names a field of the frame by one of these attributes, after the data-scope of an ancestor:
//
//   data-text    its text, cut to data-letters if it has that
//   data-state   its data-is, which the style sheets colour
//   data-list    its items, one for each line; data-mark names the line to mark
'use strict';

/**
 * @typedef {Record<string, string | undefined>} Fields
 * @typedef {object} Run
 * @property {string} title
 * @property {string} notice why there are no frames
 * @property {number} clockNs
 * @property {number} copies of the template
 * @property {[number, Fields][]} frames each one's time in ns, and the fields that changed
 * @property {[number, string, string][]} events each one's frame, channel and text
 */

/** Every clock of a search has one of these, so they are not stops unless the user asks. */
const FREQUENT_CHANNEL = 'micro';

/**
 * @template {HTMLElement} T
 * @param {string} id
 * @param {new () => T} type
 */
function part(id, type) {
  const element = document.getElementById(id);
  if (!(element instanceof type)) throw new Error(`the page has no ${id}`);
  return element;
}

/** @type {Run} */
const run = JSON.parse(part('run', HTMLScriptElement).text);
const position = part('position', HTMLInputElement);
const speed = part('speed', HTMLSelectElement);
const eventList = part('events', HTMLOListElement);

/** @type {Map<string, {frames: number[], values: string[]}>} */
const changes = new Map();
/** @type {Map<string, HTMLInputElement>} */
const channels = new Map();
/** @type {WeakMap<Element, string>} */
const listed = new WeakMap();
let frame = 0;
let timer = 0;
/** @type {string | undefined} the copy that the user has chosen to see drawn */
let pinned;

/** @param {string} name */
function field(name) {
  const {frames, values} = changes.get(name) || {frames: [], values: []};
  let low = 0;
  for (let high = frames.length; low < high;) {
    const middle = (low + high) >> 1;
    if (frames[middle] <= frame) low = middle + 1;
    else high = middle;
  }
  return low > 0 ? values[low - 1] : '';
}

/**
 * @param {string} attribute
 * @param {(element: Element, name: string) => void} act
 */
function forEachWith(attribute, act) {
  for (const element of document.querySelectorAll(`[${attribute}]`)) {
    const owner = element.closest('[data-scope]');
    const scope = owner ? owner.getAttribute('data-scope') : '';
    act(element, `${scope}${element.getAttribute(attribute)}`);
  }
}

/**
 * @param {Element} element
 * @param {string} text
 * @param {string} [whole] for the tooltip
 */
function showText(element, text, whole = text) {
  const limit = element.closest('[data-letters]');
  const most = limit ? Number(limit.getAttribute('data-letters')) : Infinity;
  const letters = [...text];
  element.textContent = letters.length > most ? `${letters.slice(0, most - 1).join('')}…` : text;
  if (element instanceof HTMLElement) {
    element.title = whole;
  } else if (element.textContent !== whole) {
    element.appendChild(document.createElementNS(element.namespaceURI, 'title')).append(whole);
  }
}

/**
 * A drawing has a fixed number of places, and shows the last lines.
 * @param {Element} list
 * @param {string} text
 */
function showList(list, text) {
  if (listed.get(list) === text) return;
  listed.set(list, text);
  const lines = text === '' ? [] : text.replace(/\n$/, '').split('\n');
  if (list instanceof HTMLElement) {
    list.textContent = '';
    for (const line of lines) list.appendChild(document.createElement('li')).append(line);
    return;
  }
  const hidden = Math.max(0, lines.length - list.children.length);
  [...list.children].forEach((place, n) => showText(place, lines[hidden + n] || ''));
  if (hidden > 0) showText(list.children[0], '⋮', lines.slice(0, hidden + 1).reverse().join('\n'));
}

/**
 * @param {Element} list
 * @param {Element[]} items
 * @param {Element | undefined} inView
 */
function mark(list, items, inView = items[0]) {
  list.querySelectorAll('.marked').forEach(item => item.classList.remove('marked'));
  items.forEach(item => item.classList.add('marked'));
  if (!(inView instanceof HTMLElement)) return;
  const top = inView.offsetTop - list.scrollTop;
  if (top < 0 || top + 2 * inView.offsetHeight > list.clientHeight) {
    list.scrollTop = inView.offsetTop - list.clientHeight / 3;
  }
}

/** @param {number} event */
function isTicked(event) {
  const box = channels.get(run.events[event][1]);
  return box !== undefined && box.checked;
}

/** The numbers of the events that are listed. */
function stops() {
  return [...run.events.keys()].filter(isTicked);
}

function showEvents() {
  const past = stops().filter(n => run.events[n][0] <= frame);
  const present = past.filter(n => run.events[n][0] === frame);
  const items = eventList.children;
  mark(eventList, present.map(n => items[n]), items[past[past.length - 1]]);
  showText(part('now', HTMLElement), present.map(n => run.events[n][2]).join('  |  '));
}

function showFocus() {
  const focused = document.getElementById('focused');
  if (!focused) return;
  const copy = pinned || field('focus');
  focused.dataset.scope = `element${copy}.`;
  part('focus', HTMLOutputElement).value = copy;
  document.querySelectorAll('[aria-pressed]').forEach(
    (button, n) => button.setAttribute('aria-pressed', `${`${n}` === pinned}`));
}

/** @param {number} number */
function grouped(number) {
  return number.toLocaleString('en');
}

/** @param {number} wanted */
function show(wanted) {
  frame = Math.max(0, Math.min(wanted, run.frames.length - 1));
  position.valueAsNumber = frame;
  const timeNs = run.frames[frame][0];
  const gapNs = frame > 0 ? timeNs - run.frames[frame - 1][0] : 0;
  part('gap', HTMLOutputElement).value = gapNs > run.clockNs ? `${grouped(gapNs)} ns later` : '';
  part('time', HTMLOutputElement).value =
    `clock ${grouped(frame + 1)} of ${grouped(run.frames.length)}, at ${grouped(timeNs)} ns`;
  showFocus();
  forEachWith('data-text', (element, name) => showText(element, field(name)));
  forEachWith('data-state', (shape, name) => shape.setAttribute('data-is', field(`${name}:is`)));
  forEachWith('data-list', (element, name) => showList(element, field(name)));
  forEachWith('data-mark', (list, name) => {
    const line = Number(field(name));
    mark(list, line > 0 ? [...list.children].slice(line - 1, line) : []);
  });
  // Wires share stretches, so the lit ones are drawn last.
  document.querySelectorAll('g > .wire[data-is=lit]').forEach(
    wire => wire.parentNode && wire.parentNode.appendChild(wire));
  showEvents();
}

/** @param {boolean} plays */
function setPlaying(plays) {
  clearInterval(timer);
  timer = plays ? setInterval(() => {
    show(frame + 1);
    if (frame === run.frames.length - 1) setPlaying(false);
  }, 1000 / Number(speed.value)) : 0;
  part('play', HTMLButtonElement).textContent = plays ? 'Pause' : 'Play';
}

/** @param {number | undefined} wanted */
function goTo(wanted) {
  setPlaying(false);
  show(wanted === undefined ? frame : wanted);
}

function play() {
  if (timer === 0 && frame === run.frames.length - 1) show(0);
  setPlaying(timer === 0);
}

const stopFrames = () => stops().map(n => run.events[n][0]);

/** @type {[button: string, key: string, act: () => void][]} */
const commands = [
  ['first', 'home', () => goTo(0)],
  ['previous-event', 'p', () => goTo(stopFrames().filter(at => at < frame).pop())],
  ['back', 'arrowleft', () => goTo(frame - 1)],
  ['play', ' ', play],
  ['step', 'arrowright', () => goTo(frame + 1)],
  ['next-event', 'n', () => goTo(stopFrames().find(at => at > frame))],
  ['last', 'end', () => goTo(Infinity)],
];

function addControls() {
  for (const [button, , act] of commands) part(button, HTMLButtonElement).onclick = act;
  document.addEventListener('keydown', event => {
    const command = commands.find(([, key]) => key === event.key.toLowerCase());
    const pressesControl = event.key === ' ' && event.target instanceof Element &&
      event.target.matches('button, select, [type=checkbox]');
    if (command && !pressesControl && !event.ctrlKey && !event.altKey && !event.metaKey) {
      event.preventDefault();
      command[2]();
    }
  });
  position.max = `${run.frames.length - 1}`;
  position.oninput = () => goTo(position.valueAsNumber);
  speed.onchange = () => setPlaying(timer !== 0);
}

function addCopies() {
  for (let n = 0; n < run.copies; n++) {
    const template = part('copied', HTMLTemplateElement);
    const copy = document.importNode(template.content.children[0], true);
    const [button] = copy.getElementsByTagName('button');
    copy.setAttribute('data-scope', `element${n}.`);
    button.append(`${n}`);
    button.onclick = () => {
      pinned = pinned === `${n}` ? undefined : `${n}`;
      show(frame);
    };
    template.before(copy);
  }
}

function filterEvents() {
  [...eventList.children].forEach((item, n) => item.toggleAttribute('hidden', !isTicked(n)));
}

function addEvents() {
  for (const [at, channel, text] of run.events) {
    const item = eventList.appendChild(document.createElement('li'));
    item.append(`${run.frames[at][0]} ns  ${channel.padEnd(8)} ${text}`);
    item.onclick = () => goTo(at);
    if (channels.has(channel)) continue;
    const box = Object.assign(document.createElement('input'),
      {type: 'checkbox', checked: channel !== FREQUENT_CHANNEL});
    box.onchange = () => {
      filterEvents();
      show(frame);
    };
    channels.set(channel, box);
    part('channels', HTMLElement).appendChild(document.createElement('label')).append(box, channel);
  }
  filterEvents();
}

/** An address that ends in #1500ns opens at that time. */
function goToAddress() {
  const timeNs = parseInt(location.hash.slice(1), 10) || 0;
  const found = run.frames.findIndex(([at]) => at >= timeNs);
  goTo(found < 0 ? Infinity : found);
}

part('title', HTMLElement).textContent = run.title;
if (run.frames.length === 0) {
  document.querySelectorAll('nav, main, footer').forEach(element => element.remove());
  part('now', HTMLElement).textContent = `There are no clocks: ${run.notice}.`;
} else {
  run.frames.forEach(([, fields], at) => {
    for (const [name, value = ''] of Object.entries(fields)) {
      const known = changes.get(name) || {frames: [], values: []};
      known.frames.push(at);
      known.values.push(value);
      changes.set(name, known);
    }
  });
  addCopies();
  addEvents();
  addControls();
  window.addEventListener('hashchange', goToAddress);
  goToAddress();
}
