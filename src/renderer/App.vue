<script setup lang="ts">
import NoticeStack from './shell/NoticeStack.vue';
import ThemeProvider from './theme/ThemeProvider.vue';
</script>

<template>
  <ThemeProvider>
    <main><h1>Ringside</h1></main>
    <NoticeStack />
  </ThemeProvider>
</template>
