<script lang="ts"></script>

<dt-slider commit="never"></dt-slider>
<dt-slider onchange={(event) => event.detail.values}></dt-slider>
<dt-entry colour="red"></dt-entry>
<dt-viewport axis="z"></dt-viewport>
