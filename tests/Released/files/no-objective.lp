\ problem
Minimize
 obj: 0 x
Subject To
 c1: x >= 1
End
