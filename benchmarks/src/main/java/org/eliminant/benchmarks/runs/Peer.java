package org.eliminant.benchmarks.runs;

import java.io.File;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eliminant.api.Polynomial;
import org.eliminant.api.PolynomialSystem;
import org.eliminant.formats.Systems;

/** Another system's way to do a workload. Each script prints its answer on its last line. */
enum Peer {
  M2_MACAULAY("Macaulay2 Macaulay", "M2", "--script"),
  M2_POISSON("Macaulay2 Poisson", "M2", "--script"),
  SINGULAR_RESULTANT("Singular resultant", "Singular", "-q", "--no-rc"),
  SINGULAR_ELIMINATE("Singular eliminate", "Singular", "-q", "--no-rc"),
  SINGULAR_SOLVE("Singular solve", "Singular", "-q", "--no-rc"),
  PARI("PARI", "gp", "-q", "-f", "-D", "parisizemax=8G");

  private final String title;
  private final String program;
  private final String options;

  Peer(String title, String program, String... options) {
    this.title = title;
    this.program = program;
    this.options = String.join(" ", options);
  }

  String title() {
    return title;
  }

  boolean isInstalled() {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .anyMatch(directory -> Files.isExecutable(Path.of(directory, program)));
  }

  List<String> command(Path script) {
    List<String> command = new ArrayList<>(List.of((program + " " + options).split(" ")));
    command.add(script.toString());
    return command;
  }

  boolean canDo(Workload workload) {
    PolynomialSystem system = workload.system();
    int variables = system.variables().size();
    int count = system.polynomials().size();
    boolean resultant = workload.command().equals("resultant");
    return switch (this) {
      case M2_MACAULAY, M2_POISSON -> resultant && system.groups().size() == 1 && variables > 1;
      case SINGULAR_RESULTANT -> resultant && variables == 1;
      case SINGULAR_ELIMINATE -> resultant && variables > 1 && count == variables + 1;
      case SINGULAR_SOLVE -> workload.command().equals("solve");
      case PARI -> variables == 1 && system.modulus().isEmpty();
    };
  }

  String script(Workload workload) {
    PolynomialSystem system = workload.system();
    String variables = String.join(",", system.variables());
    String list = system.polynomials().stream().map(f -> "" + f).collect(Collectors.joining(","));
    return switch (this) {
      case M2_MACAULAY -> macaulay2(system, list, "Macaulay");
      case M2_POISSON -> macaulay2(system, list, "Poisson");
      case SINGULAR_RESULTANT ->
          singular(system, list, "string(resultant(I[1], I[2], " + variables + "));");
      case SINGULAR_ELIMINATE ->
          singular(system, list, "string(eliminate(I, " + variables.replace(',', '*') + "));");
      case SINGULAR_SOLVE ->
          singular(
              system,
              list,
              "LIB \"solve.lib\"; def S = solve(I, 15, \"nodisplay\"); setring S; size(SOL);");
      case PARI -> {
        String function = workload.command().equals("resultant") ? "polresultant" : "poldisc";
        // The first variable that PARI meets is the main one.
        yield "%s;\nprint(%s(%s, %s));\nquit\n".formatted(variables, function, list, variables);
      }
    };
  }

  /** Whether the last line of this peer's output says the same as Eliminant's output. */
  boolean agrees(Workload workload, String ours, String theirs) {
    String answer = theirs.strip().substring(theirs.strip().lastIndexOf('\n') + 1);
    if (this == SINGULAR_SOLVE) {
      return ours.matches("(?s).*?\"count\"\\s*:\\s*" + answer + "\\b.*");
    }
    Polynomial f = Systems.polynomial(ours.strip());
    Polynomial g = Systems.polynomial(answer);
    if (this == SINGULAR_ELIMINATE && !f.isZero() && !g.isZero()) {
      // The generator of an ideal is known up to a unit.
      g = g.multiply(f.coefficient(0).divide(g.coefficient(0)));
    }
    Polynomial difference = f.subtract(g);
    return workload.system().modulus().map(difference::mod).orElse(difference).isZero();
  }

  /** Over QQ the package is many times as fast as over ZZ. */
  private static String macaulay2(PolynomialSystem system, String list, String algorithm) {
    boolean affine = system.polynomials().size() > system.variables().size();
    String parameters = String.join(",", system.parameters());
    // affineResultant puts the homogenising variable first, and Eliminant puts it last.
    boolean negate =
        affine
            && system.variables().size() % 2 == 1
            && system.degrees().stream().allMatch(d -> d.get(0) % 2 == 1);
    return """
        needsPackage "Resultants";
        R = (%s)%s[%s];
        print toString(%s%s({%s}, Algorithm => "%s"));
        """
        .formatted(
            system.modulus().map(p -> "ZZ/" + p).orElse("QQ"),
            parameters.isEmpty() ? "" : "[" + parameters + "]",
            String.join(",", system.variables()),
            negate ? "-" : "",
            affine ? "affineResultant" : "resultant",
            list,
            algorithm);
  }

  private static String singular(PolynomialSystem system, String list, String job) {
    List<String> names = new ArrayList<>(system.variables());
    names.addAll(system.parameters());
    return "ring R = %s, (%s), dp;\nshort = 0;\nideal I = %s;\n%s\nquit;\n"
        .formatted(system.modulus().orElse(BigInteger.ZERO), String.join(",", names), list, job);
  }
}
