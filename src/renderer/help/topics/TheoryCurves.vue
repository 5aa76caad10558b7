<script setup lang="ts">
import TeX from '../TeX.vue';
</script>

<template>
  <p>
    Theory is drawn as lines, exact solutions as open markers and simulations as filled markers. The formulas hold for
    the donation game under death-birth, and are not offered for other games or rules.
  </p>
  <h3>Conjecture</h3>
  <p>The paper’s formula for power laws on a ring, where <TeX math="n" /> is half of <TeX math="N" />, rounded down:</p>
  <TeX
    block
    math="c_\mathrm{th} = \frac{\zeta_n(\alpha + \beta)}{2\,\zeta_n(\alpha)\,\zeta_n(\beta)}, \qquad \zeta_n(s) = \sum_{r=1}^{n} r^{-s}"
  />
  <p>For <TeX math="N \to \infty" /> the sums have no end, and it is 0 unless both exponents are above 1.</p>
  <h3>Finite size</h3>
  <p>
    The crossing on a ring or torus when selection is weak and mutation rare. For large rings it becomes the conjecture.
  </p>
  <TeX block math="c_\mathrm{th} = \frac{N S - 2}{N - 2}, \qquad S = \sum_j a_{0j}\, g_{0j}" />
  <p>On a network of up to 1,000 sites, the <strong>coalescence</strong> formula takes its place.</p>
  <h3>Weak selection</h3>
  <p>
    For small <TeX math="\omega" />, abundance falls along a straight line. Its slope <TeX math="m" /> and its crossing
    <TeX math="c^*" /> are known exactly at any <TeX math="N" /> and <TeX math="\mu" />:
  </p>
  <TeX block math="x_\mathrm{C} = \tfrac12 + \omega\, m\, (c^* - c)" />
  <p>Beside calibrated results, the curve shown is the cost at which this line meets the band.</p>
  <h3>Verdicts</h3>
  <p>
    A theory is <strong>inside</strong> if its value lies within the measured interval, and <strong>outside</strong> if
    not, by the amount shown. Outside usually means that the formula’s assumptions, such as weak selection, are not met.
    It also happens by chance: one 95% interval in twenty misses a correct theory. Where weak selection agrees and a
    simpler formula misses, the table says that <strong>finite N or μ</strong> is the reason.
    <strong>Undecided</strong> means that the bracket is open on that side, or that the run has not converged.
  </p>
  <h3>Benefit to cost</h3>
  <p>
    In the donation game the benefit is 1, so the critical ratio is <TeX math="b/c = 1/c_\mathrm{th}" />. It is
    <strong>never</strong> if cooperators lose even when helping is free. A negative threshold means that
    <strong>spite</strong>, paying to harm, can be favoured. A search tries only costs from 0 to 1, so only theory or a
    sweep over negative costs can show spite.
  </p>
</template>
