<script setup lang="ts">
import { Download } from '@lucide/vue';
import { computed, ref, shallowRef, useTemplateRef, watch } from 'vue';
import { COLUMN_WIDTHS } from '../../figures/page';
import { describeSheet } from '../../figures/drawings';
import type { NewContext } from '../../figures/drawings/parts';
import type { Sheet } from '../../figures/drawings/schema';
import { plainText } from '../../project/export/markup';
import { SIZE_LIMITS } from '../../project/figure-settings';
import AppButton from '../components/AppButton.vue';
import CheckField from '../components/CheckField.vue';
import ChoiceField from '../components/ChoiceField.vue';
import { WIDTHS } from './widths';
import OptionalNumber from '../components/OptionalNumber.vue';
import { useFigureOnScreen } from '../shell/on-screen';
import ExportDialog from './ExportDialog.vue';
import FigurePreview from './FigurePreview.vue';
import type { Offer } from './offer';
import { useExports } from './use-exports';

/** Exports what a screen draws. `offers` is read when the dialog opens, since a population may be running on. */
const props = defineProps<{ offers: () => Offer[]; label?: string; size?: 'small' }>();

const { exports, app } = window.ringside;
const { copy } = useExports();
const show = ref(false);
const offered = shallowRef<Offer[]>([]);
const chosen = ref(0);
const ownWidth = ref<number>();
const captioned = ref(true);

function open(): void {
  offered.value = props.offers();
  if (chosen.value >= offered.value.length) chosen.value = 0;
  show.value = true;
}
useFigureOnScreen(useTemplateRef('button'), open);
watch(show, () => show.value || (offered.value = []));

const offer = computed(() => offered.value.at(chosen.value));
const sheet = computed((): Sheet | undefined => {
  if (!offer.value) return undefined;
  const { title, drawing, caption, isWide } = offer.value;
  const width = ownWidth.value ?? COLUMN_WIDTHS[isWide ? 'two' : 'one'];
  return { title, drawing, width, caption: captioned.value ? caption : '' };
});

const newContext: NewContext = (width, height) =>
  Object.assign(document.createElement('canvas'), { width, height }).getContext('2d') as CanvasRenderingContext2D;
const figure = computed(() => sheet.value && describeSheet(sheet.value, newContext));

function widthProblem(width: number): string | undefined {
  const { min, max } = SIZE_LIMITS;
  return width >= min && width <= max ? undefined : `Give a width from ${min} to ${max} mm.`;
}
</script>

<template>
  <span ref="button">
    <AppButton :size :icon="Download" @click="open">{{ label ?? 'Export…' }}</AppButton>
    <ExportDialog
      v-model:show="show"
      title="Save picture"
      :asks="['format', 'dpi']"
      :run="
        async ({ exportFormat, exportDpi }) => (sheet ? exports.saveFigure({ sheet }, exportFormat, exportDpi) : null)
      "
    >
      <template v-if="sheet && figure && offer">
        <ChoiceField
          v-if="offered.length > 1"
          v-model="chosen"
          label="Picture"
          hide-label
          :options="offered.map(({ title }, value) => ({ value, label: title }))"
        />
        <div class="sheet">
          <FigurePreview :figure :max-height="210" />
          <div class="stack">
            <ChoiceField
              label="Journal width"
              :options="WIDTHS"
              :model-value="sheet.width"
              @update:model-value="ownWidth = $event"
            />
            <OptionalNumber
              v-model="ownWidth"
              label="Width (mm)"
              :placeholder="String(sheet.width)"
              :problem-with="widthProblem"
            />
            <CheckField v-model="captioned">Print the caption under it</CheckField>
            <div class="row">
              <AppButton size="small" @click="copy('the picture', () => exports.copyFigure({ sheet: sheet! }))"
                >Copy picture</AppButton
              >
              <AppButton size="small" @click="copy('the caption', () => app.copyText(plainText(offer!.caption)))"
                >Copy caption</AppButton
              >
            </div>
          </div>
        </div>
      </template>
    </ExportDialog>
  </span>
</template>

<style scoped>
.sheet {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 224px;
  align-items: start;
  gap: 18px;
}

.stack {
  gap: 12px;
}
</style>
