% The builtins that the prover rests on. They only advise: each step is carried out by
% the checker's own code, and the finished file is checked again. A Proof is a tree
% while it grows, with a present box. No step is undone by backtracking.
%
% The certificate
%   '$optimum_bounds'(+Cert, +Gap, -Found, -Loosest)  Fails unless an optimum is claimed. Found is
%                                        the search's bound, and Loosest just closes the gap.
%   '$begin_proof'(+Cert, +BoundOrNone, -Proof, -Claims)
%   '$finish_proof'(+Cert, +Proof)       Writes the file, and checks it.
%   '$give_up'(+Proof)                   Ends the work, and names the present box.
%   '$advance'(+Proof, +Share)           Writes out the steps so far; that share more is done.
%
% The present box
%   '$is_closed'(+Proof)
%   '$range'(+Proof, +Node, -Low, -High), '$is_whole'(+Proof, +Node)
%   '$mark'(+Proof, -Mark), '$undo'(+Proof, +Mark)
%   '$left'(+Proof, +Mark, -Volume)      The share of the volume that is left.
%
% The steps, which do nothing on a closed box
%   '$split'(+Proof, +Node, +Cut, +First)  Enters the lower or the upper part.
%   '$turn'(+Proof, -State)              Leaves it, open or closed, for the other part.
%   '$join'(+Proof)                      Adds what was left of a first part that was open.
%   '$propagate'(+Proof), '$newton'(+Proof), '$narrow_linearly'(+Proof), '$exact'(+Proof)
%   '$limits'(+Proof)                    Bounds the forms 0/0 and 0*log(0).
%   '$relax'(+Proof)                     Starts a linear programme for the objective.
%   '$solve'(+Proof, -Shortfall)         Its best vertex beats the bound by so much. Fails if
%                                        it has none.
%   '$separate'(+Proof, -Count)          Adds the cuts that this vertex violates.
%   '$narrow_by'(+Proof, +What)          By its costs, or by the ranges of the variables.
%
% Advice
%   '$ranked'(+Proof, +Score, -Sides), '$best'(+Proof, +Score, -Side)
%                                        Score is smear, width, fraction or blame.
%   '$vertex'(+Proof, +Side, -Value), '$open_step'(+Proof, -Node)
%   '$work'(+Proof, -Work), '$recall'(+Proof, +Name, -Number), '$memorise'(+Proof, +Name, +Number)
%
% The claimed boxes
%   '$near'(+Proof, +Claims, -Near)
%   '$enter'(+Proof, +Claims, +Extent)   Closes the box if a claim holds it: as it is claimed,
%                                        within its present room, or within its utmost reach.
%   '$face'(+Proof, +Claims, -Side, -Cut)  A cut between claims, or around one.
%   '$note_split'(+Proof, +Claims)       Claims offer more room as they cost more splits.

:- module(steps, []).
