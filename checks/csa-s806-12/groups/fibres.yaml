validity:
  - require: not given(fiber) or fiber != "basalt"
    text: The rules are for glass, carbon and aramid fibre; none is known for basalt.
