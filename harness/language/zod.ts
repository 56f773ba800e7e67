import type { z } from 'zod';
import type { closedMap } from '../input/validate.js';

/** zod is slow to import, so only the loader does, and hands it in. */
export interface Zod {
  z: typeof z;
  closedMap: typeof closedMap;
}
