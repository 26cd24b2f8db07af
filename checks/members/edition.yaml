# Geometry and statics that members derive before any code check.
title: Member derivation
internal: yes
