<h1>Tide: {TideHelpers.label(Tide.Low)}, side: {SideHelpers.label(side)}</h1>
<button onclick={() => clicks++}>{clicks}</button>

<script module lang="ts">
  import type { EnumHelpers } from "enumsmith";

  /** @enumHelpers */
  export enum Tide {
    /** @label Ebb */
    Low,
    High,
  }
  export declare const TideHelpers: EnumHelpers<typeof Tide>;
</script>

<script lang="ts">
  /** @enumHelpers labels=sentence */
  enum Side {
    PortSide = "port",
    Starboard = "starboard",
  }

  const side = Side.PortSide;
  let clicks = $state(0);
</script>

<style>
  h1 {
    color: red;
  }
</style>
