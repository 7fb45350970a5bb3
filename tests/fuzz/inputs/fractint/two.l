Steps { ; Café stairs
  Angle 4
  Axiom F
  F=F+F-F-F+F
}
Twig {
  Angle 12
  Axiom X
  X=F[@.6+X]@iq2!\15Dc3-X
}
