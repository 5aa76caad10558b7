import './without-eval';
import '@fontsource-variable/source-sans-3/wght.css';
import '@fontsource-variable/source-sans-3/wght-italic.css';
import '@fontsource-variable/source-serif-4/wght.css';
import '@fontsource-variable/source-serif-4/wght-italic.css';
import './theme/base.css';
import { createPinia } from 'pinia';
import { createApp } from 'vue';
import { messageOf } from '../engine/errors';
import App from './App.vue';
import { useFigureFonts } from './figure/fonts';
import { useNotices } from './stores/notices';
import { applyPalette } from './theme/palette';
import { useBackgroundTheory } from './theory/background';

applyPalette();
useBackgroundTheory();

const app = createApp(App).use(createPinia());
app.config.errorHandler = (error) => {
  console.error(error);
  useNotices().notify(messageOf(error), { tone: 'danger' });
};
app.mount('#app');
// So that the first figure does not wait for them.
useFigureFonts();
