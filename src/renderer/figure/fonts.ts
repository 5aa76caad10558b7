import { ref, type Ref } from 'vue';
import { FONT_FILES } from '../../figures/fonts';

const URLS = import.meta.glob<string>('../../../resources/fonts/*.ttf', {
  query: '?url',
  import: 'default',
  eager: true,
});

const ready = ref(false);
let loading: Promise<unknown> | undefined;

/** True once the fonts of figures have loaded. A canvas does not wait for them as a page does. */
export function useFigureFonts(): Ref<boolean> {
  loading ??= Promise.allSettled(
    FONT_FILES.map(async ({ family, file }) => {
      document.fonts.add(await new FontFace(family, `url("${URLS[`../../../resources/fonts/${file}`]}")`).load());
    }),
  ).then(() => (ready.value = true));
  return ready;
}
