import { reactive, ref } from 'vue';
import { PARAMETERS } from '../../engine/experiment/parameters';
import type { Formula, Setting } from './explore';

const { alpha, beta, n, mu } = PARAMETERS;

/** Kept while other screens are shown. */
export const setting = reactive<Setting>({ alpha: alpha.initial, beta: beta.initial, n: n.initial, mu: mu.initial });
export const formula = ref<Formula>('crossing');
