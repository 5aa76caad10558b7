<script setup lang="ts">
import TeX from '../TeX.vue';
</script>

<template>
  <p>
    <TeX math="N" /> players stand on a ring. Each is a cooperator (<TeX math="s_i = 1" />) or a defector (<TeX
      math="s_i = 0"
    />). The distance <TeX math="r" /> between two of them is counted the shorter way round. The model is that of Bahk,
    Baek and Jeong, <em>Long-range prisoner’s dilemma game on a cycle</em>.
  </p>
  <h3>Two reaches</h3>
  <p>Distance sets how much two players interact, and how strongly one competes for the other’s site:</p>
  <TeX block math="a_{ij} \propto r_{ij}^{-\alpha}, \qquad g_{ij} \propto r_{ij}^{-\beta}" />
  <p>
    Each player’s weights sum to 1, and none is given to itself. An exponent of 0 treats everyone alike. An exponent of
    ∞ leaves the two nearest neighbours, with ½ each.
  </p>
  <h3>Payoff and fitness</h3>
  <p>
    A cooperator pays the cost <TeX math="c" /> and hands out a benefit of 1. The selection strength
    <TeX math="\omega" /> turns payoff into fitness:
  </p>
  <TeX block math="\Pi_i = \sum_j a_{ij}\, s_j - c\, s_i, \qquad f_i = e^{\omega \Pi_i}" />
  <h3>Death and birth</h3>
  <p>
    In one <strong>trial</strong> a random player <TeX math="k" /> dies, and player <TeX math="i" /> fills the site with
    probability
  </p>
  <TeX block math="\frac{g_{ki}\, f_i}{\sum_{j} g_{kj}\, f_j}." />
  <p>
    With probability <TeX math="\mu" /> the offspring takes the <strong>opposite</strong> strategy. Authors who redraw
    the strategy at random, at a rate <TeX math="u" />, have <TeX math="u = 2\mu" />. One <strong>step</strong> is
    <TeX math="N" /> trials.
  </p>
  <p>
    The <strong>abundance</strong> <TeX math="x_\mathrm{C}" /> is the share of cooperators, averaged over a long time.
    Without selection it is ½.
  </p>
</template>
