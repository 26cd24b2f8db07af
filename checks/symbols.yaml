# Names that mean the same in every edition. One that a check uses and does not define is an input.
# An input must be positive unless its range says otherwise. A step of the same name borrows the text and kind.
# A `spare` input only describes the member: `calculate` accepts it, with a warning, for a check that has no use for it.

# Section
b: {text: Width of the web, kind: length, spare: yes}
h: {text: Overall depth, kind: length, spare: yes}
d: {text: Effective depth, kind: length, spare: yes}
b_flange: {text: Effective width of the compression flange, kind: length, default: b}
h_flange: {text: Thickness of the compression flange, kind: length, default: 0 mm}
b_tension: {text: Width of a flange on the tension side, kind: length, default: b}
h_tension: {text: Thickness of a flange on the tension side, kind: length, default: 0 mm}
r_c: {text: Radius of the wrapped corners, kind: length, range: non-negative, spare: yes}
L: {text: Span, kind: span, spare: yes}
support: {text: Support, choices: [simple, cantilever, fixed, continuous], default: simple}
loading: {text: Distribution of the load, choices: [uniform, point, two-point, other], default: uniform}
slab: {text: One-way slab, kind: flag, default: no}
exposure: {text: Exposure, choices: [interior, exterior, aggressive], spare: yes}

# Concrete
fc: {text: Specified concrete strength, kind: concrete_stress, spare: yes}
lambda_c: {text: Lightweight concrete factor, kind: number, symbol: lambda, range: factor, default: "1"}
E_c: {text: Concrete modulus, kind: modulus, range: positive}
f_r: {text: Modulus of rupture, kind: concrete_stress, range: positive}
eps_cu: {text: Crushing strain of concrete, kind: strain, range: factor}
alpha_1: {text: Stress block intensity factor, kind: number, range: factor}
beta_1: {text: Stress block depth factor, kind: number, range: factor}

# FRP
fiber: {text: Fibre, choices: [glass, carbon, aramid, basalt], spare: yes}
f_fu_star: {text: Guaranteed tensile strength, kind: stress, spare: yes}
eps_fu_star: {text: Guaranteed rupture strain, kind: strain, range: factor, spare: yes}
E_f: {text: FRP modulus, kind: modulus, spare: yes}
C_E: {text: Environmental reduction factor, kind: number, range: factor, spare: yes}
f_fu: {text: Design tensile strength, kind: stress, range: positive}
eps_fu: {text: Design rupture strain, kind: strain, range: factor}

# Tension bars
A_f: {text: Area of FRP in tension, kind: area, spare: yes}
A_i: {text: Area of each layer, kind: area, list: yes, default: "[A_f]", symbol: A_f}
d_i: {text: Depth of each layer, kind: length, list: yes, default: "[d]", symbol: d}
rho_f: {text: Reinforcement ratio, kind: number, range: factor}
bars: {text: Number of tension bars, kind: count, spare: yes}
d_b: {text: Bar diameter, kind: length, spare: yes}
A_b: {text: Area of one bar, kind: area}
c_c: {text: Clear cover to the tension bars, kind: length, spare: yes}
s: {text: Spacing, kind: length}
top_bar: {text: More than 300 mm (12 in) of concrete cast below the bar, kind: flag}
C: {text: Lesser of cover to the bar centre and half the spacing, kind: length}
l_e: {text: Embedment from the section of peak stress, kind: length}
l_a: {text: Embedment past the centre of the support, kind: length, range: non-negative, default: 0 mm}
l_lap: {text: Lap length provided, kind: length}
l_hook: {text: Embedment of the hooked bar, kind: length}
simple_end: {text: The bars end at a simple support or a point of inflection, kind: flag, default: no}
A_ts: {text: Area of shrinkage and temperature bars in the width b, kind: area, range: non-negative}
s_ts: {text: Spacing of shrinkage and temperature bars, kind: length}

# Stirrups
A_fv: {text: Area of the legs of one FRP stirrup, kind: area, range: non-negative, default: 0 mm^2}
E_fv: {text: Stirrup modulus, kind: modulus}
f_fuv_star: {text: Guaranteed strength of the straight stirrup bar, kind: stress, spare: yes}
f_fb_star: {text: Guaranteed strength of the bend, kind: stress, spare: yes}
d_bv: {text: Stirrup diameter, kind: length, spare: yes}
r_b: {text: Inside radius of the bend, kind: length, default: 3 * d_bv, spare: yes}
alpha_v: {text: Angle of the stirrups to the axis, kind: angle, default: 90 deg}

# Steel
A_s: {text: Area of the steel tension bars, kind: area, spare: yes}
f_y: {text: Yield strength of steel, kind: stress, spare: yes}
E_s: {text: Steel modulus, kind: modulus, default: {SI: 200000 MPa, US: 29000 ksi}}

# Demands, as magnitudes: a section is checked with the bars of its tension face
M_u: {text: Factored moment, kind: moment, range: non-negative}
V_u: {text: Factored shear, kind: force, range: non-negative}
M_a: {text: Service moment, kind: moment, range: non-negative}
M_DL: {text: Service dead load moment, kind: moment, range: non-negative}
M_sus: {text: Sustained service moment, kind: moment, range: non-negative}
M_fat: {text: Sustained moment plus the peak of the repeated moment, kind: moment, range: non-negative}

# Deflection
months: {text: Duration of the sustained load in months, kind: number, default: "60"}
live_ratio: {text: Span over the allowed live load deflection, kind: number, symbol: R_L, default: "360"}
long_term_ratio: {text: Span over the allowed long-term deflection, kind: number, symbol: R_lt, default: "240"}
I_e_ends: {text: Mean effective inertia at the restrained ends, kind: inertia}

# Results
phi: {text: Strength reduction factor, kind: number, range: factor}
phi_M_n: {text: Design flexural strength, kind: moment}
phi_V_n: {text: Design shear strength, kind: force}
V_c: {text: Concrete contribution, kind: force, range: non-negative}
l_d: {text: Development length, kind: length, range: positive}
