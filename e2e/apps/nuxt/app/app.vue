<script setup lang="ts">
/** @enumHelpers labels=sentence */
type Side = "port-side" | "starboard-side";

useHead({ link: [{ rel: "icon", href: "data:," }] });
const tide = ref(Tide.LowWater);
const { data } = await useFetch("/api/order?status=shipped");
</script>

<template>
  <output>{{ data.label }}; {{ OrderStatusHelpers.label(0) }}; {{ SideHelpers.label("port-side") }}</output>
  <button @click="tide = Tide.HighWater">{{ TideHelpers.label(tide) }}</button>
</template>
