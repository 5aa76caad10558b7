import { ref } from 'vue';

/** What an experiment's heading and a card's padding take of the window. */
const SURROUNDINGS = 150;
const LOWEST = 260;

const windowHeight = ref(innerHeight);
window.addEventListener('resize', () => (windowHeight.value = innerHeight));

/** A plot's height in pixels, lowered if it could not otherwise be seen whole. */
export function fittedHeight(wanted: number): number {
  return Math.min(wanted, Math.max(LOWEST, windowHeight.value - SURROUNDINGS));
}
