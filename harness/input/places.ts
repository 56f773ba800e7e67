import { InputError, type Place } from '../support/errors.js';
import { slipIn } from './paste.js';

export type Path = readonly PropertyKey[];

/** Where one member of a list or map was written. Computed on demand: most are never asked for. */
export interface Origin {
  key: () => Place;
  value: () => Place;
}

const origins = new WeakMap<object, Map<string, Origin>>();

export function setOrigin(container: object, key: PropertyKey, origin: Origin | undefined): void {
  if (!origin) return;
  let members = origins.get(container);
  if (!members) origins.set(container, (members = new Map<string, Origin>()));
  members.set(String(key), origin);
}

export function originOf(container: object, key: PropertyKey): Origin | undefined {
  return origins.get(container)?.get(String(key));
}

/** A value read from a file, which can say where each of its parts stands. */
export class Located {
  constructor(
    readonly value: unknown,
    private readonly origin: Origin,
  ) {}

  /** A missing part takes the place of the nearest part that holds it. */
  at(...path: Path): Located {
    return path.reduce<Located>((parent, key) => {
      const container = parent.value;
      if (typeof container !== 'object' || container === null) return new Located(undefined, parent.origin);
      const value: unknown = Object.hasOwn(container, key) ? Reflect.get(container, key) : undefined;
      return new Located(value, originOf(container, key) ?? parent.origin);
    }, this);
  }

  with(value: unknown): Located {
    return new Located(value, this.origin);
  }

  items(what: string): Located[] {
    if (!Array.isArray(this.value)) throw this.error(`expected a list of ${what}`);
    return this.value.map((_item, index) => this.at(index));
  }

  get place(): Place {
    return this.origin.value();
  }

  error(reason: string): InputError {
    return slipIn(this.place) ?? new InputError(reason, this.place);
  }

  keyError(reason: string): InputError {
    return slipIn(this.origin.key()) ?? new InputError(reason, this.origin.key());
  }
}

/** For data that was made in memory. */
export function unlocated(value: unknown, file: string): Located {
  const place = (): Place => ({ file, line: 1, column: 1 });
  return new Located(value, { key: place, value: place });
}
