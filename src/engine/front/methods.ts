import { enumerationMethod } from './enumeration/enumeration-method.js';
import type { FrontMethod } from './method.js';
import { labelMethod } from './paths/label-method.js';
import { zoneMethod } from './search/zone-method.js';

/** The first that applies to a problem is used. The last applies to all. */
export const METHODS: FrontMethod[] = [labelMethod(), enumerationMethod(), zoneMethod()];
