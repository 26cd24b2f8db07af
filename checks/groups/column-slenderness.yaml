# The check adds the limit Slenderness. The defaults are those for FRP bars.
inputs:
  l_u: {text: Unsupported length, kind: span}
  k_e: {text: Effective length factor, kind: number, symbol: k, default: "1"}
  braced: {text: Braced against sway, kind: flag, default: yes}
  end_ratio:
    text: Ratio of the end moments in the worse plane, negative in single curvature
    kind: number
    symbol: M_1/M_2
    range: any
    default: "-1"
  slender_sway: {text: Slenderness limit with sway, kind: number, symbol: lambda_sway, default: "17"}
  slender_base: {text: Braced slenderness limit with one end moment, kind: number, symbol: lambda_0, default: "29"}
  slender_cap: {text: Highest braced slenderness limit, kind: number, symbol: lambda_cap, default: "35"}
steps:
  - r_g:
      text: Least radius of gyration
      symbol: r
      cases:
        - {when: given(D), formula: 0.25 * D}
        - {formula: "0.3 * min(b, h)"}
  - slender_max:
      text: Slenderness up to which second-order effects are neglected
      symbol: lambda_max
      cases:
        - {when: braced, formula: "min(slender_base + 12 * end_ratio, slender_cap)"}
        - {formula: slender_sway}
validity:
  - {require: -1 <= end_ratio <= 1, text: the ratio of the end moments lies from -1 to 1., outside: refuse}
  - {require: k_e >= 0.5, text: "no column has an effective length factor below 0.5, that of two fixed ends.", outside: refuse}
  - require: braced or given(k_e) and k_e >= 1
    text: A column that can sway needs its effective length factor, of 1 or more.
    limits: [Slenderness]
notes:
  - Only short columns are covered. Moments are not magnified, so a column beyond the slenderness limit fails.
