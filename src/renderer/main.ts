import '@fontsource-variable/source-sans-3/wght.css';
import '@fontsource-variable/source-sans-3/wght-italic.css';
import '@fontsource-variable/source-serif-4/wght.css';
import '@fontsource-variable/source-serif-4/wght-italic.css';
import { createPinia } from 'pinia';
import { createApp } from 'vue';
import App from './App.vue';
import './theme/base.css';

createApp(App).use(createPinia()).mount('#app');
