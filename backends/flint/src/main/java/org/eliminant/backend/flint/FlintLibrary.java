package org.eliminant.backend.flint;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of the search for FLINT, which runs once, on first use.
 *
 * @param version the version that was found
 * @param problem why none was found, and what to do
 */
record FlintLibrary(String version, Optional<String> problem) {
  private static final String PROPERTY = "eliminant.flint";
  private static final String VARIABLE = "ELIMINANT_FLINT";

  /** JNA tries the system's paths and version suffixes for a bare name, but not Homebrew's. */
  private static final List<String> USUAL =
      List.of(
          "flint", "libflint", "/opt/homebrew/lib/libflint.dylib", "/usr/local/lib/libflint.dylib");

  static final FlintLibrary INSTANCE = load(System.getProperty(PROPERTY, System.getenv(VARIABLE)));

  /** Loads the named library, or without a name the system's. */
  static FlintLibrary load(@Nullable String named) {
    boolean search = named == null || named.isBlank();
    String cause = "";
    for (String name : named == null || search ? USUAL : List.of(named)) {
      try {
        return new FlintLibrary(Flint.bind(name), Optional.empty());
      } catch (LinkageError e) {
        cause = cause.isEmpty() ? brief(e) : cause;
      }
    }
    return new FlintLibrary(
        "",
        Optional.of(
            "FLINT could not be loaded"
                + (search ? "" : " from " + named)
                + " ("
                + cause
                + "). Install FLINT 2.9 or later (Debian, Ubuntu: apt install libflint-dev;"
                + " macOS: brew install flint), or give the path of its shared library in "
                + VARIABLE
                + " or -D"
                + PROPERTY));
  }

  /** JNA lists every place where it looked; its first lines hold the cause. */
  private static String brief(LinkageError error) {
    return String.valueOf(error.getMessage()).lines().limit(2).collect(Collectors.joining(" "));
  }
}
