import type { Settings } from '../../settings/options.js';
import type { Checklist } from '../profile.js';
import { FAIR } from './fair.js';
import { AMOR, FIVE_STAR } from './five-star.js';
import { ONTOP } from './ontop.js';
import { VOCAB_ORG } from './vocab-org.js';

export const PROFILES: Readonly<Record<NonNullable<Settings['profile']>[number], readonly Checklist[]>> = {
  ontop: [ONTOP],
  'vocab-org': [VOCAB_ORG],
  'five-star': [FIVE_STAR, AMOR],
  fair: [FAIR],
};
