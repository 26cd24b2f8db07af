# For all bonded FRP. A condition that is not given is printed, to be confirmed on site.
limits:
  - name: Service temperature
    clause: 1.2.1.3
    when: given(T_service)
    otherwise: Not given; to be confirmed on site.
    require: {SI: T_service <= T_g - 15 delta_degC, US: T_service <= T_g - 27 delta_degF}
    rated: no
notes:
  - when: not given(T_service)
    text:
      SI: Confirm on site that the service temperature stays 15 °C below the resin's glass transition temperature (the wet value in moist service).
      US: Confirm on site that the service temperature stays 27 °F below the resin's glass transition temperature (the wet value in moist service).
  - text:
      SI: Confirm on site that cracks wider than 0.3 mm are injected, and corrosion is repaired, before the FRP is applied.
      US: Confirm on site that cracks wider than 0.010 in are injected, and corrosion is repaired, before the FRP is applied.
