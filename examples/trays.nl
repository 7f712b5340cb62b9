g3 1 1 0	# problem trays
 3 2 1 1 0 	# vars, constraints, objectives, ranges, eqns
 1 0 0 0 0 0	# nonlinear constrs, objs; ccons: lin, nonlin, nd, nzlb
 0 0	# network constraints: nonlinear, linear
 3 0 0 	# nonlinear vars in constraints, objectives, both
 0 0 0 1	# linear network variables; functions; arith, flags
 0 0 0 1 0 	# discrete variables: binary, integer, nonlinear (b,c,o)
 5 3 	# nonzeros in Jacobian, obj. gradient
 5 6	# max name lengths: constraints, variables
 0 0 0 1 0	# common exprs: b,c,o,c1,o1
V3 0 1	#area
o2	#*
v0	#length
v1	#width
C0	#room
o2	#*
v2	#count
v3	#area
C1	#shape
n0
O0 0	#cost
n0
x1	# initial guess
0 1	#length
r	#2 ranges (rhs's)
2 16	#room
0 0.1 5	#shape
b	#3 bounds (on variables)
0 0 10	#length
0 0 10	#width
0 1 9	#count
k2	#intermediate Jacobian column lengths
2
4
J0 3	#room
0 0
1 0
2 0
J1 2	#shape
0 1
1 -1
G0 3	#cost
0 1
1 4
2 1
