<template>
  <h1>Tide: {{ TideHelpers.label(Tide.Low) }}, side: {{ SideHelpers.label(Side.PortSide) }}</h1>
  <button @click="clicks++">{{ clicks }}</button>
</template>

<script lang="ts">
import type { EnumHelpers } from "enumsmith";

/** @enumHelpers */
export enum Tide {
  /** @label Ebb */
  Low,
  High,
}
export declare const TideHelpers: EnumHelpers<typeof Tide>;
</script>

<script setup lang="ts">
import { ref } from "vue";

/** @enumHelpers labels=sentence */
enum Side {
  PortSide = "port",
  Starboard = "starboard",
}

const clicks = ref(0);
</script>

<style scoped>
h1 {
  color: red;
}
</style>
