\ every_shape
Maximize
 Net_cost: Ship(0,0) + 0 Ship(0,1) + 0 Ship(1,0) + 0 Ship(1,1) - 0.1 Balance + 0 Fixed + Debt
 + 0 Tilt + 0 Unused + 0 Crossed + 12.5 constant
Subject To
 Range: Ship(0,0) + 0.33333333333333333 Ship(0,1) >= 1
 Range_max: Ship(0,0) + 0.33333333333333333 Ship(0,1) <= 7
 Equal: Balance - Fixed + Debt = -4
 NoLimit: Ship(1,0) + Tilt >= -1e30
 Empty: 0 Ship(0,0) <= 5
 Wide: 1e-12 Ship(1,1) + 123456789.125 Tilt + Crossed >= -1e15
 CrossedRow: Ship(1,1) + Tilt >= 3
 CrossedRow_max: Ship(1,1) + Tilt <= 2
 Crossed_max: Crossed <= 1
Bounds
 Balance free
 Fixed = 2.5
 -inf <= Debt <= -1
 -3 <= Tilt <= 4
 Crossed >= 2
 constant = 1
End
