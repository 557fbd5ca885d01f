package org.eliminant.tests.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Which module may use which. A class belongs to the module that it was compiled in. */
class DependencyRulesTest {
  /** The modules and the third-party packages that each module may name. */
  private static final Map<String, String> ALLOWED =
      Map.of(
          "api", "",
          "cohomology", "api",
          "complexes", "api cohomology",
          "matrices", "api com.google.inject",
          "formats", "api com.fasterxml.jackson",
          "backends/java", "api matrices",
          "backends/flint", "api matrices com.sun.jna",
          "backends/jscience", "api matrices org.jscience javolution",
          "elimination", "api cohomology complexes matrices cc.redberry",
          "cli",
              "api cohomology complexes matrices formats elimination picocli me.tongfei"
                  + " com.fasterxml.jackson backends/java");

  private static final Map<String, String> MODULE_OF_CLASS = new HashMap<>();
  private static final Map<String, JavaClasses> CLASSES = new HashMap<>();

  @BeforeAll
  static void importModules() {
    ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
    for (String module : ALLOWED.keySet()) {
      JavaClasses classes =
          new ClassFileImporter().importPath(Run.ROOT.resolve(module + "/target/classes"));
      CLASSES.put(module, classes);
      classes.forEach(type -> MODULE_OF_CLASS.put(type.getName(), module));
    }
  }

  /** Later tests would pay for this graph at each collection. */
  @AfterAll
  static void release() {
    CLASSES.clear();
  }

  static Set<String> modules() {
    return new TreeSet<>(ALLOWED.keySet());
  }

  @ParameterizedTest
  @MethodSource("modules")
  void aModuleUsesOnlyWhatItMay(String module) {
    List<String> allowed =
        List.of((module + " java. javax. org.jspecify " + ALLOWED.get(module)).split(" "));
    assertThat(CLASSES.get(module)).isNotEmpty();
    assertThat(
            CLASSES.get(module).stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use -> !isAllowed(use.getTargetClass().getBaseComponentType(), allowed))
                .map(Dependency::getDescription))
        .isEmpty();
  }

  private static boolean isAllowed(JavaClass target, List<String> allowed) {
    String home = MODULE_OF_CLASS.getOrDefault(target.getName(), target.getName());
    return target.isPrimitive() || allowed.stream().anyMatch(home::startsWith);
  }

  @Test
  void onlyMainIsPublicInTheCommandLine() {
    assertThat(CLASSES.get("cli").stream().filter(DependencyRulesTest::isExported))
        .extracting(JavaClass::getSimpleName)
        .containsExactly("Main");
  }

  @Test
  void noPublicSignatureShowsAnInternalTypeOrRings() {
    assertThat(
            CLASSES.values().stream()
                .flatMap(JavaClasses::stream)
                .filter(DependencyRulesTest::isExported)
                .flatMap(type -> type.getMembers().stream())
                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                .filter(
                    member ->
                        member.getAllInvolvedRawTypes().stream()
                            .anyMatch(
                                type -> type.getName().matches(".*(\\.internal\\.|redberry).*")))
                .map(member -> member.getFullName()))
        .isEmpty();
  }

  private static boolean isExported(JavaClass type) {
    return type.getModifiers().contains(JavaModifier.PUBLIC)
        && !type.getPackageName().contains(".internal")
        && type.getEnclosingClass().map(DependencyRulesTest::isExported).orElse(true);
  }
}
