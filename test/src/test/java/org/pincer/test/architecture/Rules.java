package org.pincer.test.architecture;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.conditions.ArchConditions.be;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.AccessTarget.CodeUnitAccessTarget;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.lang.CompositeArchRule;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.pincer.engine.Advisory;
import org.pincer.engine.Trusted;
import org.pincer.engine.arithmetic.Boxes;
import org.pincer.engine.arithmetic.Call;
import org.pincer.engine.arithmetic.Enclosure;
import org.pincer.engine.arithmetic.External;
import org.pincer.engine.arithmetic.Interval;
import org.pincer.engine.arithmetic.Op;
import org.pincer.engine.arithmetic.Rational;
import org.pincer.engine.arithmetic.UnaryFunction;
import org.pincer.engine.counting.AllRoots;
import org.pincer.engine.counting.ComplexRoot;
import org.pincer.engine.counting.Polynomials;
import org.pincer.engine.graph.Derivatives;
import org.pincer.engine.graph.Graph;
import org.pincer.engine.graph.PointValues;
import org.pincer.engine.lifting.Cut;
import org.pincer.engine.lifting.Estimators;
import org.pincer.engine.lifting.JointCuts;
import org.pincer.engine.lifting.LiftedModel;
import org.pincer.engine.lifting.OuterApproximation;
import org.pincer.engine.linear.Cholesky;
import org.pincer.engine.linear.ExactTableau;
import org.pincer.engine.linear.Preconditioner;
import org.pincer.engine.linear.SparseMatrix;
import org.pincer.engine.linear.Vectors;
import org.pincer.engine.newton.Jacobians;
import org.pincer.engine.newton.Subsystem;
import org.pincer.engine.problem.DiscreteDomains;
import org.pincer.engine.problem.Elimination;
import org.pincer.engine.problem.ExactForm;
import org.pincer.engine.problem.ExactForms;
import org.pincer.engine.problem.Pieces;
import org.pincer.engine.problem.Problem;
import org.pincer.engine.quantifier.Quantifier;
import org.pincer.engine.relaxation.LinearProgramme;
import org.pincer.engine.store.Relation;
import org.pincer.engine.symbolic.Algebra;
import org.pincer.engine.symbolic.Expr;
import org.pincer.engine.symbolic.Formulas;
import org.pincer.engine.symbolic.Presolve;
import org.pincer.engine.symbolic.Row;

/** Which code may depend on which. */
final class Rules {
  private static final DescribedPredicate<JavaClass> TRUSTED =
      describe("in a trusted package", type -> type.getPackage().isAnnotatedWith(Trusted.class));
  private static final DescribedPredicate<JavaClass> ADVISORY =
      describe("in an advisory package", type -> type.getPackage().isAnnotatedWith(Advisory.class));
  private static final DescribedPredicate<JavaClass> STATISTICS =
      resideInAPackage("org.pincer.engine.statistics");

  static final ArchRule MODULES =
      layeredArchitecture()
          .consideringOnlyDependenciesInLayers()
          .ensureAllClassesAreContainedInArchitecture()
          .layer("text")
          .definedBy("org.pincer.text..")
          .layer("engine")
          .definedBy("org.pincer.engine..")
          .layer("machine")
          .definedBy("org.pincer.machine..")
          .layer("checker")
          .definedBy("org.pincer.checker..")
          .layer("prover")
          .definedBy("org.pincer.prover..")
          .layer("model")
          .definedBy("org.pincer.model..")
          .layer("prolog")
          .definedBy("org.pincer.prolog..")
          .layer("api")
          .definedBy("org.pincer", "org.pincer.run..")
          .layer("cli")
          .definedBy("org.pincer.cli..")
          .layer("benchmarks")
          .definedBy("org.pincer.bench..")
          .whereLayer("text")
          .mayNotAccessAnyLayer()
          .whereLayer("engine")
          .mayOnlyAccessLayers("text")
          .whereLayer("machine")
          .mayOnlyAccessLayers("text")
          .whereLayer("model")
          .mayOnlyAccessLayers("text")
          .whereLayer("checker")
          .mayNotAccessAnyLayer()
          .whereLayer("prover")
          .mayOnlyAccessLayers("text", "engine", "checker")
          .whereLayer("prolog")
          .mayOnlyAccessLayers("text", "engine", "machine", "checker", "prover")
          .whereLayer("api")
          .mayOnlyAccessLayers("text", "engine", "machine", "checker", "prover", "model", "prolog")
          .whereLayer("benchmarks")
          .mayNotBeAccessedByAnyLayer();

  static final ArchRule NO_CYCLES = slices().assignedFrom(new Packages()).should().beFreeOfCycles();

  static final ArchRule ENGINE_LAYERS =
      layers(
          "engine",
          "arithmetic statistics",
          "store linear search asymptotic",
          "symbolic",
          "graph counting flow",
          "problem relaxation quadratic floating homotopy",
          "lifting newton quantifier",
          "contractor structure diagnosis simplex localsearch",
          "proof preconditioning bisection cutting");

  static final ArchRule MACHINE_LAYERS =
      layers("machine", "term", "syntax", "image io", "core", "load", "builtin", "host");

  static final ArchRule PROLOG_LAYERS =
      layers("prolog", "clp plot", "solver", "library", "tuprolog");

  static final ArchRule ENGINE_PACKAGES_ARE_MARKED =
      classes()
          .that()
          .resideInAPackage("org.pincer.engine..")
          .and(not(belongToAnyOf(Trusted.class, Advisory.class)))
          .and()
          .doNotHaveSimpleName("package-info")
          .should(
              be(
                  describe(
                      "in a package that is either @Trusted or @Advisory",
                      (JavaClass type) -> TRUSTED.test(type) != ADVISORY.test(type))));

  /** So advice reaches trusted code only as arguments, from the builtins. */
  static final ArchRule TRUSTED_CODE_ASKS_NO_ADVICE =
      CompositeArchRule.of(
              noClasses().that(TRUSTED).should().dependOnClassesThat(ADVISORY.and(not(STATISTICS))))
          .and(
              noClasses()
                  .that(TRUSTED)
                  .should()
                  .accessTargetWhere(describe("statistics are read", Rules::readsStatistics)));

  /**
   * None of these holds a box of the search or can drop one. A polytope, an outer approximation,
   * its cuts and a preconditioner are sound whatever numbers they are given, and a subsystem checks
   * its own. What no rule can see is a write to an element of an array that one of them shows.
   */
  private static final DescribedPredicate<JavaClass> OPEN_TO_ADVISORY_CODE =
      belongToAnyOf(
          Op.class,
          UnaryFunction.class,
          Boxes.class,
          Rational.class,
          ExactTableau.class,
          Cholesky.class,
          Row.class,
          Graph.class,
          Derivatives.class,
          PointValues.class,
          Call.class,
          External.class,
          Enclosure.class,
          Enclosure.Obstacle.class,
          Quantifier.class,
          Problem.class,
          DiscreteDomains.class,
          Interval.class,
          Relation.class,
          Formulas.Kind.class,
          Formulas.Node.class,
          Formulas.Constraint.class,
          ExactForm.class,
          ExactForms.class,
          Elimination.class,
          Pieces.class,
          Vectors.class,
          SparseMatrix.class,
          Jacobians.class,
          LinearProgramme.class,
          Presolve.class,
          Presolve.Definition.class,
          LiftedModel.class,
          Cut.class,
          OuterApproximation.class,
          OuterApproximation.Pool.class,
          Estimators.class,
          JointCuts.class,
          Algebra.class,
          Expr.class,
          Polynomials.class,
          ComplexRoot.class,
          AllRoots.class,
          Preconditioner.class,
          Subsystem.class);

  static final ArchRule ADVISORY_CODE_DECIDES_NOTHING =
      noClasses()
          .that(ADVISORY)
          .should()
          .dependOnClassesThat(
              TRUSTED.and(not(OPEN_TO_ADVISORY_CODE.onResultOf(JavaClass::getBaseComponentType))));

  private Rules() {}

  private static boolean readsStatistics(JavaAccess<?> access) {
    return STATISTICS.test(access.getTargetOwner())
        && !(access.getTarget() instanceof CodeUnitAccessTarget call
            && call.getRawReturnType().isEquivalentTo(void.class));
  }

  /**
   * The packages of a module, from the lowest layer up. Each may use only those of lower layers.
   */
  private static ArchRule layers(String module, String... layers) {
    String root = "org.pincer." + module + ".";
    List<String> lower = new ArrayList<>();
    List<ArchRule> rules = new ArrayList<>();
    for (String layer : layers) {
      List<String> packages = Stream.of(layer.split(" ")).map(name -> root + name + "..").toList();
      for (String own : packages) {
        List<String> allowed = new ArrayList<>(lower);
        allowed.add(own);
        rules.add(
            noClasses()
                .that()
                .resideInAPackage(own)
                .should()
                .dependOnClassesThat(
                    resideInAPackage(root + "*..")
                        .and(not(resideInAnyPackage(allowed.toArray(String[]::new))))));
      }
      lower.addAll(packages);
    }
    rules.add(
        classes()
            .that()
            .resideInAPackage(root + "*..")
            .should()
            .resideInAnyPackage(lower.toArray(String[]::new))
            .because("each package needs a layer"));
    return CompositeArchRule.of(rules);
  }

  /** A parser that JavaCC generates belongs to the package above it. */
  private static final class Packages implements SliceAssignment {
    @Override
    public SliceIdentifier getIdentifierOf(JavaClass type) {
      return SliceIdentifier.of(type.getPackageName().replaceFirst("\\.generated$", ""));
    }

    @Override
    public String getDescription() {
      return "packages";
    }
  }
}
