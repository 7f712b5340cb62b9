package org.pincer.cli;

import java.util.List;

/**
 * A flag of the command line.
 *
 * @param names its spellings, with spaces between
 * @param value what the help calls its value, or "" if it takes none
 * @param options the search options that it stands for, with # for its value
 */
record Flag(String names, String value, String options, String help) {
  /** Flags with one purpose. */
  record Group(String title, List<Flag> flags) {}

  /** Every flag, in the order of the help. */
  static final List<Group> GROUPS =
      List.of(
          new Group(
              "Running Prolog",
              List.of(
                  new Flag("-g", "GOAL", "", "Run GOAL, print its first answer, and exit."),
                  new Flag("--all", "", "", "With -g, print every answer."),
                  new Flag(
                      "--engine", "NAME", "", "default, or classic for tuProlog's own solver."))),
          new Group(
              "Accuracy and limits",
              List.of(
                  new Flag(
                      "--precision -precision",
                      "E",
                      "precision(#)",
                      "Split no interval narrower than E (default: 1e-8)."),
                  new Flag(
                      "--gap",
                      "E",
                      "gap(#)",
                      "Bound an optimum to within E, relative or absolute."),
                  new Flag(
                      "--relative-gap",
                      "E",
                      "relative_gap(#)",
                      "Bound an optimum to within E times its size."),
                  new Flag(
                      "--time-limit",
                      "SECONDS",
                      "time_limit(#)",
                      "Stop a search or a goal after this long."),
                  new Flag("-time", "MS", "time_limit(#)", "The same, in milliseconds."),
                  new Flag("-number", "N", "max_boxes(#)", "Stop at N boxes; +oo for no limit."),
                  new Flag(
                      "--threads",
                      "N",
                      "threads(#)",
                      "Use at most N threads (default: all cores)."))),
          new Group(
              "Reports and plots",
              List.of(
                  new Flag("--json", "", "", "Report the boxes as JSON."),
                  new Flag("--csv", "", "", "Report the boxes as CSV."),
                  new Flag("--explain", "", "", "If there is no solution, name what conflicts."),
                  new Flag("--aliases", "", "", "Report the model's aliases with each box."),
                  new Flag("--certificate", "FILE", "", "Write a proof of the answer to FILE."),
                  new Flag("--digits", "N", "digits(#)", "Print bounds with N digits."),
                  new Flag("-union", "", "output(union)", "Print each box (the default)."),
                  new Flag("-hull", "", "output(hull)", "Print one box around all the others."),
                  new Flag(
                      "-bound", "", "style(bound)", "Print intervals as [a , b] (the default)."),
                  new Flag("-midpoint", "", "style(midpoint)", "Print intervals as m + [-e,+e]."),
                  new Flag(
                      "--stats -verbose -verb",
                      "",
                      "profile(true)",
                      "Add a profile of the search."),
                  new Flag("--plot", "FILE", "", "Draw the boxes in a .svg, .png or .html file."),
                  new Flag(
                      "--axes", "X,Y", "", "The variables of the plot (default: the first two)."),
                  new Flag(
                      "--trajectory",
                      "FROM,TO",
                      "",
                      "Plot the model's Dynamics over these times instead."))),
          new Group(
              "Saving and resuming a search",
              List.of(
                  new Flag(
                      "--checkpoint",
                      "FILE",
                      "",
                      "Save the search in FILE as it goes, and at its end."),
                  new Flag("--checkpoint-every", "SECONDS", "", "Save this often (default: 60)."),
                  new Flag("--resume", "FILE", "", "Go on from the checkpoint in FILE."))),
          new Group(
              "Choosing how boxes are split (by default, Pincer chooses)",
              List.of(
                  new Flag(
                      "-points", "", "mode(points)", "Search depth first, for isolated solutions."),
                  new Flag(
                      "-paving",
                      "",
                      "mode(paving)",
                      "Search breadth first, to cover a region evenly."),
                  new Flag("-nosplit -nobisect", "", "split(none)", "Only narrow the initial box."),
                  new Flag("-split2 -bisect2", "", "parts(2) split(all)", "Split in two."),
                  new Flag("-split3 -bisect3", "", "parts(3) split(all)", "Split in three."),
                  new Flag("-rr", "", "choice(roundrobin)", "Split the variables in turn."),
                  new Flag("-lf", "", "choice(largest)", "Split the widest variable."),
                  new Flag(
                      "-mn",
                      "",
                      "choice(smear)",
                      "Split the variable that moves the constraints most."))),
          new Group(
              "Choosing how boxes are narrowed (by default, Pincer chooses)",
              List.of(
                  new Flag("-hc3", "", "local(hc3)", "Hull consistency, one operation at a time."),
                  new Flag(
                      "-hc4 -hc4I",
                      "",
                      "local(hc4)",
                      "Hull consistency, one constraint at a time."),
                  new Flag("-hc4_newton", "", "local(hc4_newton)", "HC4 and interval Newton."),
                  new Flag("-bc3", "", "local(bc3)", "Box consistency."),
                  new Flag("-bc3_newton", "", "local(bc3_newton)", "BC3 and interval Newton."),
                  new Flag("-bc4", "", "local(bc4)", "HC4 and BC3."),
                  new Flag("-bc5", "", "local(bc5)", "BC4 and interval Newton."),
                  new Flag(
                      "-3B",
                      "W",
                      "strong(strong_3b) width(#)",
                      "3B consistency: shave off slices down to width W."),
                  new Flag(
                      "-weak3B", "W", "strong(weak_3b) width(#)", "One pass of 3B consistency."),
                  new Flag("-phi", "W", "phi(#)", "End box consistency at slices of width W."),
                  new Flag(
                      "-improve",
                      "PERCENT",
                      "improve(#)",
                      "Propagate only gains of at least this size."))),
          new Group(
              "Solving for AMPL, Pyomo or JuMP",
              List.of(
                  new Flag("-AMPL", "", "", "Read STUB.nl, and write the answer to STUB.sol."))),
          new Group(
              "About Pincer",
              List.of(
                  new Flag("--help -help -h", "", "", "Print this help."),
                  new Flag("--version -V -v", "", "", "Print the version."))));

  /** The flag with this spelling, or one without names. */
  static Flag named(String name) {
    for (Group group : GROUPS) {
      for (Flag flag : group.flags) {
        if ((" " + flag.names + " ").contains(" " + name + " ")) {
          return flag;
        }
      }
    }
    return new Flag("", "", "", "");
  }

  String name() {
    return names.split(" ", -1)[0];
  }
}
