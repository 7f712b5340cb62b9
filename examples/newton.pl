% The preconditioned Newton contractor of section 8 of the CLIP paper, as a constraint.
% At a root x of f, for any point a and any matrix B, there are t_i in [0,1] with
%
%     x = a - B f(a) - (B Df(xi) - I) (x - a),    xi_i = a + t_i (x - a)
%
% Row i of Df is taken at xi_i. The functions must be smooth on the box.

newton_step(Fs, Xs) :-
    bind_to_midpoints(Xs, As),
    copyExpr(Fs, Xs, As, FAs),
    length(Xs, N), length(Ts, N),
    F = vec(Fs), X = vec(Xs), A = vec(As),
    B = approximate_inverse(jacobian(F, X, A)),
    forward_check(Xs,
        { vec(Ts) = [0,1],
          Xi = ones(N)*transpose(A) + vec(Ts)*transpose(X - A),
          X = A - B*vec(FAs) - (B*jacobian(F, X, Xi) - identity(N))*(X - A) }).

% A circle meets a parabola. Try: ./pincer examples/newton.pl -g 'crossing(X, Y)'
crossing(X, Y) :-
    {X = [0.5,1], Y = [0.5,1]},
    iterate_until(newton_step([X^2 + Y^2 - 1, Y - X^2], [X,Y]), 10, allsmall([X,Y], 1.0e-12)).
