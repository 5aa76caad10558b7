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

/** That of a panel of this width in the Results tab. */
export function plotHeight(width: number): number {
  return fittedHeight(Math.round(Math.min(440, Math.max(300, 0.74 * width))));
}
