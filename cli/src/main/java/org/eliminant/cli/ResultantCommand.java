package org.eliminant.cli;

import org.eliminant.api.PolynomialSystem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The resultant of a system. */
@Command(
    description = "Compute the resultant of a system, exactly.",
    footer = "  eliminant resultant --vars x -e 'x^2 - 2, x^3 - a'")
final class ResultantCommand extends Subcommand {
  @Mixin final InputOptions input = new InputOptions(this);
  @Mixin final DegreeVectorOption m = new DegreeVectorOption();
  @Mixin final ClusterOptions cluster = new ClusterOptions();

  ResultantCommand() {
    super(Format.TEXT, Format.JSON, Format.LATEX, Format.M2);
  }

  @Override
  void run(StringBuilder out) {
    cluster.requireAbsent();
    PolynomialSystem system = input.system();
    out.append(Answers.of(m.applyTo(eliminant()).rationalResultant(system), format()));
  }
}
