export interface Problem {
  line: number;
  message: string;
}

/** `null` is a key written with a null, `undefined` one that is not there at all. */
export type Content = string | null | undefined | Place[] | Map<string, Place>;

const ENTRY_NOUNS = new Map([
  ['rules', 'Rules from'],
  ['nodes', 'Node'],
  ['interfaces', 'Interface'],
  ['fuelIndices', 'Fuel index'],
  ['participants', 'Participant'],
  ['users', 'User'],
  ['units', 'Unit'],
  ['ards', 'ARD'],
  ['atrrs', 'ATRR'],
  ['loadResponseAssets', 'Load response asset'],
]);

const LONGEST_QUOTE = 60;

/** Escaped, so that an invisible character shows. */
export function quote(text: string): string {
  return JSON.stringify(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}...` : text);
}

/** A value in the file, with its line. It can be explored whatever shape it turns out to have. */
export class Place {
  content: Content;
  /** Lost to a YAML error that is already reported, so nothing more may be said of it. */
  lost = false;
  /** A YAML error may have swallowed some of its keys. */
  incomplete = false;
  /** Its type or form is wrong, and that is already reported. */
  malformed = false;
  readonly line: number;
  readonly #parent: Place | undefined;
  #key: string | number;

  constructor(line: number, parent?: Place, key: string | number = '') {
    this.line = line;
    this.#parent = parent;
    this.#key = key;
  }

  get text(): string | undefined {
    return typeof this.content === 'string' && this.content !== '' ? this.content : undefined;
  }

  get validText(): string | undefined {
    return this.malformed ? undefined : this.text;
  }

  get items(): Place[] {
    return Array.isArray(this.content) ? this.content : [];
  }

  get fields(): Map<string, Place> {
    return this.content instanceof Map ? this.content : new Map<string, Place>();
  }

  /** Whether it may have been meant to say something other than it does. */
  get doubtful(): boolean {
    return this.lost || this.malformed;
  }

  /** A key that is not there gives an empty place on this one's line. */
  get(key: string | number): Place {
    const child = typeof key === 'number' ? this.items[key] : this.fields.get(key);
    if (child) return child;
    const absent = new Place(this.line, this, key);
    absent.lost = this.doubtful || this.incomplete;
    return absent;
  }

  /** Files a field under another key, and names it by that key from now on. */
  respell(key: string, meant: string): void {
    const field = this.get(key);
    field.#key = meant;
    this.fields.delete(key);
    this.fields.set(meant, field);
  }

  /** As plain objects, arrays and strings, without the keys that are null. */
  plain(): unknown {
    if (Array.isArray(this.content)) return this.content.map((item) => item.plain());
    if (!(this.content instanceof Map)) return this.content;
    const given = [...this.content].filter(([, field]) => field.content !== null);
    return Object.fromEntries(given.map(([key, field]) => [key, field.plain()]));
  }

  /** The entry that holds it and the keys below that, as in `Unit "GT1": claim10.cap`. */
  get label(): string {
    const trail = this.#trail();
    const [section, entry] = trail;
    if (!section) return String(this.#key);
    const noun = ENTRY_NOUNS.get(String(section.#key));
    const inEntry = noun !== undefined && entry !== undefined && typeof entry.#key === 'number';
    const keys = trail.slice(inEntry ? 2 : 0).map((place) => place.#key);
    const path = keys.filter((key) => typeof key === 'string').join('.');
    const within = typeof keys.at(-1) === 'number' ? `an item of ${path}` : path;
    if (!inEntry) return within;

    const name = entry.get('name').text;
    const title = name ? quote(name) : (entry.get('id').text ?? entry.get('from').text);
    const whose = title ? `${noun} ${title}` : `Item ${Number(entry.#key) + 1} of ${section.#key}`;
    return within ? `${whose}: ${within}` : whose;
  }

  problem(predicate: string): Problem {
    return { line: this.line, message: `${this.label} ${predicate}` };
  }

  #trail(): Place[] {
    return this.#parent ? [...this.#parent.#trail(), this] : [];
  }
}
